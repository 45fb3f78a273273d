#pragma once

#include "engine/engine.h"
#include "src/formats/description/description.h"
#include "tests/support/signal.h"

namespace halfmoon::test {

/// Plays a described console. Each run starts afresh, and the engine's latency is taken out of the result.
class ConsoleRig {
public:
    static constexpr double kHeld = 1e6;

    explicit ConsoleRig(const std::string& nameOrPath = "b3");

    /// Starting values: any number of "ID=VALUE", with spaces between.
    ConsoleRig& set(const std::string& assignments);
    ConsoleRig& at(double seconds, const std::string& assignments);
    ConsoleRig& at(double seconds, const Event& event);
    ConsoleRig& play(const std::string& keyboard, int note, double fromSeconds = 0, double toSeconds = kHeld,
                     int velocity = 100);
    /// All of a MIDI file, read by a controller profile if one is named.
    ConsoleRig& perform(const std::string& path, const std::string& controller = {});
    ConsoleRig& tap(const std::string& name);

    /// Each of the device's channels.
    std::vector<Signal> channels(double seconds) const;
    /// The first channel.
    Signal run(double seconds) const { return channels(seconds).front(); }
    Stereo stereo(double seconds) const;

    /// In order of frame.
    std::vector<Event> events() const;

    Description description;
    EngineSetup setup;
    int blockFrames = 256;

private:
    std::vector<std::pair<double, Event>> events_;
};

/// The B-3's line output with all drawbars in and vibrato and percussion off, and then `assignments`.
ConsoleRig plainB3(const std::string& assignments = {});

/// A file of the real inputs that stand beside the checkout, such as "bench/jazz.mid". Empty if they are absent.
std::string realInput(const std::string& name);

} // namespace halfmoon::test
