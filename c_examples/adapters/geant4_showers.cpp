// The energy that electrons leave in water, by Geant4 on one of our generators. The answer is the
// same for any number of threads.
//
//   c++ geant4_showers.cpp $(geant4-config --cflags --libs) $(pkg-config --cflags --libs sprng)
#include <G4Box.hh>
#include <G4Electron.hh>
#include <G4EmStandardPhysics.hh>
#include <G4LogicalVolume.hh>
#include <G4NistManager.hh>
#include <G4PVPlacement.hh>
#include <G4ParticleGun.hh>
#include <G4RunManagerFactory.hh>
#include <G4Step.hh>
#include <G4SystemOfUnits.hh>
#include <G4UserSteppingAction.hh>
#include <G4VModularPhysicsList.hh>
#include <G4VUserActionInitialization.hh>
#include <G4VUserDetectorConstruction.hh>
#include <G4VUserPrimaryGeneratorAction.hh>

#include <atomic>

#include <sprng_geant4.hpp>

// A sum of whole numbers does not depend on the order in which threads add to it.
static std::atomic<long> deposit_in_ev;

struct Water : G4VUserDetectorConstruction {
    G4VPhysicalVolume *Construct() override {
        G4Material *water = G4NistManager::Instance()->FindOrBuildMaterial("G4_WATER");
        auto *cube = new G4LogicalVolume(new G4Box("cube", 2 * cm, 2 * cm, 2 * cm), water, "cube");
        return new G4PVPlacement(nullptr, {}, cube, "cube", nullptr, false, 0);
    }
};

struct Beam : G4VUserPrimaryGeneratorAction {
    void GeneratePrimaries(G4Event *event) override {
        gun.SetParticleEnergy(10 * MeV);
        gun.GeneratePrimaryVertex(event);
    }
    G4ParticleGun gun{G4Electron::Definition()};
};

struct Tally : G4UserSteppingAction {
    void UserSteppingAction(const G4Step *step) override { deposit_in_ev += std::lround(step->GetTotalEnergyDeposit() / eV); }
};

struct Actions : G4VUserActionInitialization {
    void Build() const override {
        SetUserAction(new Beam);
        SetUserAction(new Tally);
    }
};

int main() {
    G4RunManager *manager = G4RunManagerFactory::CreateRunManager();
    // This is the only line that Geant4's own generator would not need.
    sprng_rs::use_in_geant4(manager, "philox4x32", 42);

    auto *physics = new G4VModularPhysicsList;
    physics->RegisterPhysics(new G4EmStandardPhysics(0));
    manager->SetUserInitialization(new Water);
    manager->SetUserInitialization(physics);
    manager->SetUserInitialization(new Actions);
    manager->Initialize();
    manager->BeamOn(1000);
    delete manager;
    std::cout << "mean deposit " << deposit_in_ev / 1000 << " eV\n";
}
