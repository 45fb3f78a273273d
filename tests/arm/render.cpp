// Writes two seconds of random playing on every console to standard output, as floats, and its instruction set to
// standard error.

#include "engine/dsp/simd.h"
#include "engine/engine.h"
#include "src/formats/description/description.h"
#include "tests/support/random_playing.h"

#include <cstdio>

int main() {
    using namespace halfmoon;
    for (const std::string& name : builtInConsoles().names()) {
        const ConsoleSpec console = loadDescription(name).spec;
        test::RandomPlaying playing(console, 7);
        std::vector<Event> events(300);
        std::ranges::generate(events, [&, frame = 0]() mutable { return playing.next().at(frame += 320); });
        Engine engine(console, {.channels = 2, .threads = 2});
        EventList feed(events);
        std::vector<float> frames(2 * 2 * 48000);
        engine.render(frames, feed);
        std::fwrite(frames.data(), sizeof(float), frames.size(), stdout);
    }
    std::fprintf(stderr, "%s\n", simdName().c_str());
}
