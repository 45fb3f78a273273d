// Two seconds of a chord on the first keyboard of a console, built in or from a file, as stereo floats:
//   ./play_console b3 | aplay -f FLOAT_LE -c 2 -r 48000
#include <engine/engine.h>
#include <formats/load_console.h>

#include <cstdio>
#include <exception>

int main(int argc, char** argv) try {
    using namespace halfmoon;
    constexpr int kSampleRate = 48000;
    const ConsoleSpec console = loadConsole(argc > 1 ? argv[1] : "b3", kSampleRate);

    std::vector<Event> events;
    for (const int note : {57, 61, 64, 69}) {
        events.push_back(Event::key(EventType::keyDown, 0, note, 1));
    }

    Engine engine(console, {.sampleRate = kSampleRate, .channels = 2});
    EventList feed(events);
    std::vector<float> frames(2 * 2 * kSampleRate);
    engine.render(frames, feed);
    return std::fwrite(frames.data(), sizeof(float), frames.size(), stdout) == frames.size() ? 0 : 1;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
