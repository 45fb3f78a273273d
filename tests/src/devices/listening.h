#pragma once

#include "tests/support/checks.h"
#include "tests/support/running_program.h"
#include "tests/support/signal.h"

// What the tests of all sound servers play and listen for.
namespace halfmoon::test {

/// One plain tone for each keyboard, on a pair of channels, a pair, a pair, and two single ones.
inline constexpr const char* kSeveralOutputs = "extends = 'b3'\n"
                                               "[outputs.main]\ninputs = ['generator.upper']\nchain = ['limiter']\n"
                                               "channels = [1, 2]\n"
                                               "[outputs.second]\ninputs = ['generator.lower']\nchannels = [3, 4]\n"
                                               "[outputs.third]\ninputs = ['generator.pedal']\nchannels = [5, 6]\n"
                                               "[outputs.fourth]\ninputs = ['generator.lower']\nchannels = [7]\n"
                                               "[outputs.fifth]\ninputs = ['generator.upper']\nchannels = [8]\n";

inline const QString kPlainA = "upper.drawbars=008000000\nrotary.enabled=off\ntremulant.enabled=off\npress upper 69";

/// Of a second of sound, by the tenth whose pitch is the median. A gap shifts the phase, and spoils only its own tenth.
inline Line medianLine(const Signal& sound) {
    std::array<Line, 10> lines;
    for (int tenth = 0; tenth < std::ssize(lines); ++tenth) {
        lines[tenth] = strongestLine(sound.between(0.1 * tenth, 0.1 * (tenth + 1)), 100);
    }
    std::ranges::sort(lines, {}, &Line::hz);
    return lines[lines.size() / 2];
}

/// A busy machine puts gaps in the sound, so it listens until it has had a second with few.
template <typename Server, typename... Where>
double pitchFrom(const Server& server, const Where&... where) {
    Line line;
    for (int attempt = 0; attempt < 15 && (std::abs(line.hz - 440) > 1 || line.db < -50); ++attempt) {
        const auto channels = server.record(2, where...);
        line = channels.empty() ? Line{} : medianLine({channels[0]});
    }
    return line.db > -50 ? line.hz : 0;
}

/// Loads a console with five outputs, and expects each on its own channels of the eight.
inline void checkEightChannels(const Room& room, RunningProgram& program,
                               const std::function<std::vector<std::vector<float>>()>& record) {
    program.say("console " + room.write("several.toml", kSeveralOutputs));
    CHECK_SAYS(program, "status", "channels=8");
    program.say("generator.leakage=0\npercussion.enabled=off\nupper.drawbars=008000000\nlower.drawbars=008000000\n"
                "pedal.drawbars=08\npress upper 69\npress lower 75\npress pedal 48");
    CHECK_SAYS(program, "keys", "pedal:48");
    const auto channels = record();
    QCOMPARE(channels.size(), 8U);
    constexpr double kUpper = 440;
    constexpr double kLower = 622.1;
    constexpr double kPedal = 130.8;
    const std::array own{kUpper, kUpper, kLower, kLower, kPedal, kPedal, kLower, kUpper};
    for (std::size_t channel = 0; channel < own.size(); ++channel) {
        const Signal sound{channels[channel]};
        CHECK_ABOVE(toneDb(sound, own[channel]), -45);
        for (const double other : {kUpper, kLower, kPedal}) {
            CHECK_BELOW(other == own[channel] ? -300 : toneDb(sound, other), toneDb(sound, own[channel]) - 30);
        }
    }
}

} // namespace halfmoon::test
