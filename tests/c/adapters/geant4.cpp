// Electron showers in Geant4, under the manager that G4RUN_MANAGER_TYPE names. It writes what each
// event gave to the file "events".
//
// Usage: geant4 GENERATOR SEED THREADS [CASE]. The generator "stock" is Geant4's own.
#include <G4Box.hh>
#include <G4Electron.hh>
#include <G4EmStandardPhysics.hh>
#include <G4Event.hh>
#include <G4LogicalVolume.hh>
#include <G4NistManager.hh>
#include <G4PVPlacement.hh>
#include <G4ParticleGun.hh>
#include <G4RunManagerFactory.hh>
#include <G4Step.hh>
#include <G4SubEvtRunManager.hh>
#include <G4SystemOfUnits.hh>
#include <G4UImanager.hh>
#include <G4UserEventAction.hh>
#include <G4UserStackingAction.hh>
#include <G4UserSteppingAction.hh>
#include <G4UserWorkerInitialization.hh>
#include <G4VModularPhysicsList.hh>
#include <G4VUserActionInitialization.hh>
#include <G4VUserDetectorConstruction.hh>
#include <G4VUserPrimaryGeneratorAction.hh>

#include <atomic>
#include <set>

#include <sprng_geant4.hpp>

#include "../check.h"

namespace {

constexpr int EVENTS = 60;
std::string generator, its_case;

struct result {
    double first_draw, energy;
    std::string start;
};
std::vector<result> results;
int first_of_run;
std::mutex draws_lock;
std::multiset<double> draws_before_events;

void require_the_generator() {
    const CLHEP::HepRandomEngine *engine = G4Random::getTheEngine();
    if (generator == "stock") return;
    const auto *ours = dynamic_cast<const sprng_rs::clhep_engine *>(engine);
    REQUIRE(ours && sprng_rs::clhep_engine(*ours).source().describe().generator == generator);
}

template <class Call> void is_refused(const char *cause, Call call) {
    const CLHEP::HepRandomEngine *before = G4Random::getTheEngine();
    try {
        call();
        REQUIRE(!"the call throws");
    } catch (const sprng_rs::error &failure) {
        REQUIRE(std::strstr(failure.what(), cause) && G4Random::getTheEngine() == before);
    }
}

struct water : G4VUserDetectorConstruction {
    G4VPhysicalVolume *Construct() override {
        G4Material *material = G4NistManager::Instance()->FindOrBuildMaterial("G4_WATER");
        auto *volume = new G4LogicalVolume(new G4Box("box", 2 * cm, 2 * cm, 2 * cm), material, "box");
        return new G4PVPlacement(nullptr, {}, volume, "box", nullptr, false, 0);
    }
};

struct physics : G4VModularPhysicsList {
    physics() { RegisterPhysics(new G4EmStandardPhysics(0)); }
};

thread_local result *current;

struct gun : G4VUserPrimaryGeneratorAction {
    void GeneratePrimaries(G4Event *event) override {
        require_the_generator();
        const long identity[] = {1200, 0, first_of_run + event->GetEventID(), 8};
        if (its_case == "own-lists") G4Random::setTheSeeds(identity, 4);
        if (its_case == "own-seeds") G4Random::setTheSeed(identity[2] + 1);
        std::stringstream state;
        if (its_case == "replay" && first_of_run) {
            state.str(results[event->GetEventID()].start);
            REQUIRE(G4Random::restoreFullState(state));
        } else {
            G4Random::saveFullState(state);
        }
        current = &results[first_of_run + event->GetEventID()];
        *current = {G4UniformRand(), 0, state.str()};
        source.SetParticleDefinition(G4Electron::Definition());
        source.SetParticleEnergy(10 * MeV);
        source.SetParticleMomentumDirection({0, 0, 1});
        source.GeneratePrimaryVertex(event);
    }
    G4ParticleGun source;
};

struct steps : G4UserSteppingAction {
    void UserSteppingAction(const G4Step *step) override { current->energy += step->GetTotalEnergyDeposit(); }
};

// Under the manager for sub-events, the master follows the primaries and the workers the rest.
bool has_sub_events;
std::atomic<int> steps_in_sub_events;

struct stacking : G4UserStackingAction {
    G4ClassificationOfNewTrack ClassifyNewTrack(const G4Track *track) override { return track->GetParentID() ? fSubEvent_0 : fUrgent; }
};

struct sub_event_steps : G4UserSteppingAction {
    void UserSteppingAction(const G4Step *) override { require_the_generator(), steps_in_sub_events++; }
};

struct actions : G4VUserActionInitialization {
    void follow_events() const { SetUserAction(new gun), SetUserAction(new steps); }

    void BuildForMaster() const override {
        if (has_sub_events) follow_events(), SetUserAction(new stacking), SetUserAction(new G4UserEventAction);
    }

    void Build() const override {
        if (!has_sub_events) follow_events();
        else if (G4Threading::IsMasterThread()) BuildForMaster();
        else SetUserAction(new sub_event_steps);
        if (G4Threading::IsMasterThread()) return;
        is_refused("worker", [] { sprng_rs::use_in_geant4(G4RunManager::GetRunManager(), "lcg"); });
        require_the_generator();
        const std::lock_guard<std::mutex> held(draws_lock);
        draws_before_events.insert(G4UniformRand());
    }
};

std::atomic<int> own_workers, own_deletions;

template <class Usual> struct own_initialization : Usual {
    G4WorkerRunManager *CreateWorkerRunManager() const override { return own_workers++, Usual::CreateWorkerRunManager(); }
    ~own_initialization() override { own_deletions++; }
};

} // namespace

int main(int count, char **arguments) {
    REQUIRE(count >= 4);
    generator = arguments[1], its_case = count > 4 ? arguments[4] : "";
    const long seed = std::atol(arguments[2]), seeds[] = {seed, 0, 0};
    const int threads = std::atoi(arguments[3]);

    G4RunManager *manager = G4RunManagerFactory::CreateRunManager();
    const bool is_threaded = dynamic_cast<G4MTRunManager *>(manager), is_tasking = dynamic_cast<G4TaskRunManager *>(manager);
    const bool has_own_initialization = is_threaded && its_case == "own-initialization";
    has_sub_events = dynamic_cast<G4SubEvtRunManager *>(manager);
    if (has_sub_events) manager->RegisterSubEventType(0, 100);
    manager->SetNumberOfThreads(threads);
    if (has_own_initialization && is_tasking) manager->SetUserInitialization(new own_initialization<G4UserTaskThreadInitialization>);
    else if (has_own_initialization) manager->SetUserInitialization(new own_initialization<G4UserWorkerThreadInitialization>);

    if (generator == "stock") G4Random::setTheSeeds(seeds);
    else if (its_case == "twice") sprng_rs::use_in_geant4(manager, "lcg", 5);
    const std::uint64_t number = its_case == "another-job";
    if (generator != "stock") REQUIRE(&sprng_rs::use_in_geant4(manager, generator, seed, number) == G4Random::getTheEngine());

    is_refused("null", [] { sprng_rs::use_in_geant4(nullptr, "lcg"); });
    is_refused("nonesuch", [&] { sprng_rs::use_in_geant4(manager, "nonesuch"); });
    is_refused("even", [&] { sprng_rs::use_in_geant4(manager, "mcnp1", 2); });
    if (is_threaded) is_refused("every event", [&] { sprng_rs::use_in_geant4(manager, "sobol"); });

    manager->SetUserInitialization(new water);
    manager->SetUserInitialization(new physics);
    manager->SetUserInitialization(new actions);
    manager->Initialize();
    if (is_threaded) is_refused("before Initialize", [&] { sprng_rs::use_in_geant4(manager, "lcg"); });
    if (its_case == "macro") REQUIRE(G4UImanager::GetUIpointer()->ApplyCommand("/random/setSeeds 11 22") == 0);

    results.resize(2 * EVENTS);
    for (first_of_run = 0; first_of_run < 2 * EVENTS; first_of_run += EVENTS) manager->BeamOn(EVENTS);
    delete manager;
    require_the_generator();

    const std::set<double> distinct(draws_before_events.begin(), draws_before_events.end());
    REQUIRE(distinct.size() == draws_before_events.size() && static_cast<int>(distinct.size()) == (is_threaded ? threads : 0));
    REQUIRE(!has_own_initialization || (own_workers == threads && own_deletions == 1));
    REQUIRE(has_sub_events == (steps_in_sub_events > 0));
    std::ofstream file("events");
    file << (has_sub_events ? "SubEvt" : is_tasking ? "Tasking" : is_threaded ? "MT" : "Serial") << '\n' << std::hexfloat;
    for (const result &each : results) {
        REQUIRE(each.energy > 1 * MeV && each.energy < 10.001 * MeV);
        file << each.first_draw << ' ' << each.energy << '\n';
    }
}
