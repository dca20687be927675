// The CLHEP engine, and its stored states. With an argument, it stores them.
#include <cstdio>

#include <sprng_clhep.hpp>

int main(int count, char **) {
    for (const std::string name : {"mixmax17", "philox4x32", "xoshiro256x8", "ranlux"}) {
        sprng_rs::clhep_engine engine(name, 42, 3), restored("lcg64"), from_words("lcg64");
        double array[50];
        engine.flatArray(50, array);
        std::printf("%s %s %a %a", name.c_str(), engine.name().c_str(), array[49], engine.flat());
        engine.setSeed(900);
        std::printf(" %a", engine.flat());
        const long seeds[] = {11, 22, 33, 44};
        for (int length : {2, 4}) engine.setSeeds(seeds, length), std::printf(" %a", engine.flat());

        const std::string text = "checkpoints/clhep-" + name + ".txt", words = "checkpoints/clhep-" + name + ".words";
        if (count > 1) {
            engine.saveStatus(text.c_str());
            std::ofstream file(words);
            for (unsigned long word : engine.put()) file << word << '\n';
        }
        restored.restoreStatus(text.c_str());
        std::ifstream file(words);
        std::vector<unsigned long> state;
        for (unsigned long word; file >> word;) state.push_back(word);
        if (!from_words.get(state)) return 1;
        std::printf("\nstored %a %a %a\n", engine.flat(), restored.flat(), from_words.flat());
    }
}
