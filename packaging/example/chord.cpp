// Two seconds of a chord through a Leslie, as stereo floats:  ./chord | aplay -f FLOAT_LE -c 2 -r 48000
#include <engine/engine.h>
#include <engine/tonewheel/tonewheels.h>

#include <cstdio>

int main() {
    using namespace halfmoon;
    ConsoleSpec console;
    console.keyboards = {{"upper", "Upper"}};
    const Wiring wiring{.busbars = {{"8'", {0}, {24}}}, .drawbars = {{"8'", "white", 3, {1}}}};
    console.sources = {tonewheelSource("generator", {{"upper", 0, console.keyboards[0], wiring}}, console.controls)};
    const EffectSpec leslie = declareEffect(*findEffectType("rotary"), "rotary", console.controls);
    console.buses = {{.name = "main", .inputs = {{"generator"}}, .chain = {leslie}, .channels = {0, 1}}};

    std::vector events{Event::set(console.controls.indexOf("upper.drawbar.3"), 8)};
    for (const int note : {57, 61, 64, 69}) {
        events.push_back(Event::key(EventType::keyDown, 0, note, 0.8F));
    }
    events.push_back(Event::set(console.controls.indexOf("rotary.speed"), 2).at(48000));

    Engine engine(console, {.sampleRate = 48000});
    EventList feed(events);
    std::vector<float> frames(2 * 2 * 48000);
    engine.render(frames, feed);
    return std::fwrite(frames.data(), sizeof(float), frames.size(), stdout) == frames.size() ? 0 : 1;
}
