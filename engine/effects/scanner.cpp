#include "engine/effects/widened.h"
#include "engine/tonewheel/vibrato_line.h"

#include <optional>

namespace halfmoon::effects::scanner {
namespace {

enum Control { kMode, kChorusMix, kBuzz };

constexpr int kInputCount = 9;
// The stator's plates run up the nine inputs and back down.
constexpr int kPlateCount = 2 * (kInputCount - 1);
constexpr int kRailOutput = 0;
constexpr float kDeepestBuzz = 0.3F;
constexpr double kKnobSeconds = 0.003;

VibratoLineParts partsOf(const Settings& settings, bool chorus) {
    return {settings.whole("sections"),
            settings.number("coil_mh") * 1e-3,
            settings.number("coil_ohms"),
            settings.number("capacitor_nf") * 1e-9,
            settings.number("last_capacitor_nf") * 1e-9,
            settings.number("termination_ohms"),
            settings.numbers("divider_upper_ohms"),
            settings.numbers("divider_lower_ohms"),
            chorus ? settings.number("chorus_ohms") : 0};
}

/// A rotor that fades from plate to plate along the taps of a delay line.
class Scanner : public Effect {
public:
    explicit Scanner(const EffectSetup& setup)
        : lines_{makeVibratoLine(partsOf(setup.settings, false), setup.sampleRate),
                 makeVibratoLine(partsOf(setup.settings, true), setup.sampleRate)},
          platesPerTick_(kPlateCount * setup.settings.number("rpm") / 60 * kTickFrames / setup.sampleRate),
          turning_(setup.sampleRate, 1, kKnobSeconds) {
        for (std::size_t depth = 0; depth < nodes_.size(); ++depth) {
            const std::vector<double>& nodes = setup.settings.numbers("nodes_" + std::to_string(depth + 1));
            for (int plate = 0; plate < kPlateCount; ++plate) {
                const auto node = static_cast<int>(nodes[std::min(plate, kPlateCount - plate)]);
                nodes_[depth][plate] = std::min(node, setup.settings.whole("sections") + 1);
            }
        }
    }

    void reset(EffectControls controls) override {
        for (LinearSystem& line : lines_) {
            line.reset();
        }
        mode_ = controls[kMode].choice();
        oldMode_.reset();
        turning_.jumpTo(1);
    }

    void process(const EffectTick& tick) override {
        followKnob(tick.controls[kMode].choice());
        const Tick plates = turn(tick.motorSpeed);

        if (oldMode_ && isChorus(*oldMode_) != isChorus(mode_)) {
            lineOf(*oldMode_).feed(tick.left);
            // The line that was idle would ring if the sound were cut into it.
            scale(tick.left, turning_.frames());
        }
        lineOf(mode_).feed(tick.left);
        tick.left = scan(mode_, plates, tick.controls);
        if (oldMode_) {
            Tick oldShare = turning_.frames();
            if (isChorus(*oldMode_) != isChorus(mode_)) {
                scale(oldShare, turning_.frames());
            }
            scale(tick.left, turning_.frames());
            const Tick old = scan(*oldMode_, plates, tick.controls);
            for (int t = 0; t < kTickFrames; ++t) {
                tick.left[t] += (1 - oldShare[t]) * old[t];
            }
        }
    }

    bool rest(const EffectTick& tick) override {
        turn(tick.motorSpeed);
        return true;
    }

private:
    static bool isChorus(int mode) { return mode % 2 == 1; }
    LinearSystem& lineOf(int mode) { return lines_[mode % 2]; }

    /// Returns where the rotor is at each frame.
    Tick turn(float motorSpeed) {
        const double plate = plate_;
        const double nextPlate = plate + platesPerTick_ * motorSpeed;
        plate_ = nextPlate < kPlateCount ? nextPlate : nextPlate - kPlateCount;
        return ramp(static_cast<float>(plate), static_cast<float>(nextPlate));
    }

    /// One change fades in completely before the next begins.
    void followKnob(int wanted) {
        if (turning_.restsAt(1)) {
            oldMode_.reset();
            if (wanted != mode_) {
                if (isChorus(wanted) != isChorus(mode_)) {
                    lineOf(wanted).reset();
                }
                oldMode_ = mode_;
                mode_ = wanted;
                turning_.jumpTo(0);
                turning_.setTarget(1, 0);
            }
        }
        turning_.advance();
    }

    Tick scan(int mode, const Tick& plates, EffectControls controls) {
        const LinearSystem& line = lineOf(mode);
        const Tick& buzz = controls[kBuzz].frames();
        Tick sum{};
        Tick tap;
        for (int plate = static_cast<int>(plates.front()); plate <= static_cast<int>(plates.back()) + 1; ++plate) {
            line.read(nodes_[mode / 2][plate % kPlateCount], tap);
            for (int t = 0; t < kTickFrames; ++t) {
                const float overlap = 1 - std::abs(plates[t] - static_cast<float>(plate));
                sum[t] += 0.5F * (overlap + std::abs(overlap)) * tap[t];
            }
        }
        if (isChorus(mode)) {
            line.read(kRailOutput, tap);
            const Tick& mix = controls[kChorusMix].frames();
            for (int t = 0; t < kTickFrames; ++t) {
                sum[t] = 2 * (mix[t] * sum[t] + (1 - mix[t]) * tap[t]);
            }
        }
        // Over the gap between two plates the rotor picks up a little less.
        for (int t = 0; t < kTickFrames; ++t) {
            const float between = plates[t] - static_cast<float>(static_cast<int>(plates[t]));
            const float gap = 4 * between * (1 - between);
            sum[t] *= 1 - kDeepestBuzz * buzz[t] * gap * gap;
        }
        return sum;
    }

    std::array<LinearSystem, 2> lines_;
    std::array<std::array<int, kPlateCount>, 3> nodes_{};
    double platesPerTick_;
    double plate_ = 0;
    int mode_ = 0;
    std::optional<int> oldMode_;
    Glide turning_;
};

SettingSpec nodeSetting(int depth, std::vector<double> nodes) {
    const std::string number = std::to_string(depth);
    return numbersSetting("nodes_" + number, std::move(nodes), {1, 33},
                          "The nodes on the scanner's nine inputs in V" + number + " and C" + number);
}

SettingSpec dividerSetting(const std::string& leg, std::vector<double> ohms) {
    SettingSpec spec = numbersSetting("divider_" + leg + "_ohms", std::move(ohms), {1e3, 1e7},
                                      "The " + leg + " resistor of the divider on each node, from the first");
    spec.fewest = 0;
    spec.most = 33;
    return spec;
}

} // namespace

EffectType effectType() {
    return {.name = "scanner",
            .summary = "The console's vibrato and chorus: a rotor that scans the taps of a coil-and-capacitor line.",
            .controls = {choiceControl("mode", "Vibrato and chorus", {"v1", "c1", "v2", "c2", "v3", "c3"}, 5),
                         amountControl("chorus_mix", "Chorus mix", 0.5F), amountControl("buzz", "Scanner buzz", 0.05F)},
            .settings = {numberSetting("rpm", 412, {60, 900}, "Speed of the rotor with the motor locked"),
                         wholeSetting("sections", 18, {8, 32}, "Coils in the line"),
                         numberSetting("coil_mh", 500, {100, 2000}, "Inductance of each coil"),
                         numberSetting("coil_ohms", 0, {0, 5000}, "Resistance of each coil").estimated(),
                         numberSetting("capacitor_nf", 4, {1, 20}, "Capacitor on each node"),
                         numberSetting("last_capacitor_nf", 1, {0.5, 20}, "Capacitor on the last node"),
                         numberSetting("termination_ohms", 15e3, {3e3, 1e5}, "Resistor that ends the line"),
                         numberSetting("chorus_ohms", 22e3, {0, 1e5}, "Resistor under the line in chorus"),
                         dividerSetting("upper", {27e3, 56e3, 39e3, 33e3, 18e3, 12e3}),
                         dividerSetting("lower", {68e3, 150e3, 150e3, 180e3, 180e3, 180e3}),
                         nodeSetting(1, {1, 2, 3, 4, 5, 6, 7, 8, 9}), nodeSetting(2, {1, 2, 3, 5, 7, 9, 11, 12, 13}),
                         nodeSetting(3, {1, 2, 4, 7, 10, 13, 16, 18, 19})},
            .cost = 3,
            .make = makeEffect<Widened<Scanner>>};
}

} // namespace halfmoon::effects::scanner
