// Any of our generators in Geant4, under a serial, threaded or tasking run manager. Link -lsprng.
//
//   G4RunManager *manager = G4RunManagerFactory::CreateRunManager();
//   sprng_rs::use_in_geant4(manager, "philox4x32", seed);
#ifndef SPRNG_GEANT4_HPP
#define SPRNG_GEANT4_HPP

#include <G4MTRunManager.hh>
#include <G4StateManager.hh>
#include <G4TaskRunManager.hh>
#include <G4UserTaskThreadInitialization.hh>
#include <G4UserWorkerThreadInitialization.hh>
#include <Randomize.hh>
#if __has_include(<G4UserSubEvtThreadInitialization.hh>)
#include <G4SubEvtRunManager.hh>
#include <G4UserSubEvtThreadInitialization.hh>
#endif

#include <list>
#include <mutex>

#include "sprng_clhep.hpp"

namespace sprng_rs {

namespace detail {

// Geant4 does not own a thread's engine, and may draw from it until the process ends.
inline clhep_engine &lasting_engine(const std::string &generator, std::uint64_t seed, std::uint64_t number) {
    static std::mutex lock;
    static auto *const engines = new std::list<clhep_engine>;
    const std::lock_guard<std::mutex> held(lock);
    return engines->emplace_back(generator, seed, number);
}

// Gives each worker an engine, since Geant4 can make only CLHEP's. The rest of starting a worker
// differs between managers, and is left to `usual`.
class geant4_workers : public G4UserWorkerThreadInitialization {
public:
    geant4_workers(G4UserWorkerThreadInitialization *usual, std::string generator, std::uint64_t seed, std::uint64_t number)
        : usual_(usual), generator_(std::move(generator)), seed_(seed), number_(number) {}

    void SetupRNGEngine(const CLHEP::HepRandomEngine *) const override {
        clhep_engine &engine = lasting_engine(generator_, seed_, number_);
        // Until its first event seeds it, a worker draws numbers that no other thread has.
        particle key(seed_, number_, static_cast<std::uint64_t>(G4Threading::G4GetThreadId()), 0);
        long seeds[4];
        for (long &seed : seeds) seed = static_cast<long>(key());
        engine.setSeeds(seeds, 4);
        G4Random::setTheEngine(&engine);
    }

    G4Thread *CreateAndStartWorker(G4WorkerThread *context) override { return usual_->CreateAndStartWorker(context); }
    void JoinWorker(G4Thread *thread) override { usual_->JoinWorker(thread); }
    G4WorkerRunManager *CreateWorkerRunManager() const override { return usual_->CreateWorkerRunManager(); }

private:
    std::unique_ptr<G4UserWorkerThreadInitialization> usual_;
    std::string generator_;
    std::uint64_t seed_, number_;
};

// The program's own, or else a new one of the kind that the manager would make.
inline G4UserWorkerThreadInitialization *usual_thread_initialization(G4MTRunManager &manager) {
    if (const auto *own = manager.GetUserWorkerThreadInitialization()) return const_cast<G4UserWorkerThreadInitialization *>(own);
#if __has_include(<G4UserSubEvtThreadInitialization.hh>)
    if (dynamic_cast<G4SubEvtRunManager *>(&manager)) return new G4UserSubEvtThreadInitialization;
#endif
    if (dynamic_cast<G4TaskRunManager *>(&manager)) return new G4UserTaskThreadInitialization;
    return new G4UserWorkerThreadInitialization;
}

// A manager draws the events' seeds from the engine that was set when it was made. It has no call to
// change that, but a derived class may name the member. A tasking manager has two of them.
template <class Manager> struct seed_source : Manager {
    static void set(G4RunManager &manager, clhep_engine &engine) {
        if (auto *derived = dynamic_cast<Manager *>(&manager)) derived->*&seed_source::masterRNGEngine = &engine;
    }
};

inline bool ignores_seeds(const std::string &generator) {
    const auto first_draws = [&](long event) {
        clhep_engine engine(generator);
        std::array<double, 8> draws;
        engine.setSeeds(&event, 1);
        engine.flatArray(static_cast<int>(draws.size()), draws.data());
        return draws;
    };
    return first_draws(1) == first_draws(2) && first_draws(1) == first_draws(3);
}

} // namespace detail

// Makes the master and every worker draw from `generator`, and gives the master's engine. Call it
// before the manager's Initialize. If it throws sprng_rs::error, it has changed nothing.
inline clhep_engine &use_in_geant4(G4RunManager *manager, const std::string &generator, std::uint64_t seed = 1,
                                   std::uint64_t number = 0) {
    const auto require = [](bool holds, const std::string &cause) {
        if (!holds) throw error(SPRNG_ERROR_ARGUMENT, "use_in_geant4: " + cause);
    };
    require(manager != nullptr, "the run manager is null; make it first");
    require(G4Threading::IsMasterThread(), "this is a worker's thread; call it once, on the master's");
    auto *const threaded = dynamic_cast<G4MTRunManager *>(manager);
    if (threaded) {
        const bool is_early = G4StateManager::GetStateManager()->GetCurrentState() == G4State_PreInit;
        require(is_early, "the workers have their engines already; call it before Initialize or /run/initialize");
        require(!detail::ignores_seeds(generator), generator + " ignores its seeds, so every event would be the same");
    }

    clhep_engine &engine = detail::lasting_engine(generator, seed, number);
    if (threaded)
        threaded->SetUserInitialization(
            new detail::geant4_workers(detail::usual_thread_initialization(*threaded), generator, seed, number));
    detail::seed_source<G4MTRunManager>::set(*manager, engine);
    detail::seed_source<G4TaskRunManager>::set(*manager, engine);
    G4Random::setTheEngine(&engine);
    return engine;
}

} // namespace sprng_rs

#endif // SPRNG_GEANT4_HPP
