#include "engine/leslie/loudspeakers.h"

#include "engine/dsp/widest.h"

namespace halfmoon {
namespace {

constexpr double kQ = FilterShape::kButterworthQ;
constexpr double kRingingSeconds = 0.5;

// These make each cabinet as loud as its input, for the spectrum of ordinary playing.
constexpr double kHornGain = 2.85;
constexpr double kWooferGain = 0.6;
constexpr double kStackGain = 1.05;

struct Horn {
    double cutOffHz, presenceHz, presenceDb, highestHz;
};

struct Woofer {
    double resonanceHz, highestHz;
};

// Fitted to the Leslie 145 that Martínez Ramírez, Benetos and Reiss recorded. Its box is lower than the 122's, and
// its smaller cushion of air raises the woofer's resonance.
constexpr Horn kHornOf145{1450, 2300, -1, 6200};
constexpr Woofer kWooferOf145{95, 1250};

Cascade scaled(Cascade cascade, double gain) {
    FilterShape& last = cascade.back();
    last.inputMix *= gain;
    last.bandMix *= gain;
    last.lowMix *= gain;
    return cascade;
}

/// A horn loads its driver only above the cut-off of its flare, and is then far more efficient than the woofer; the
/// reflection from its small mouth puts a peak there. The top ends at the resonance of the diaphragm on the air in
/// front of it. The branches of a second-order crossover meet in opposite phase, so it is wired the other way round.
Cascade responseOf(const Horn& horn, double crossoverHz, double rate) {
    return scaled({FilterShape::highPass(crossoverHz, kQ, rate), FilterShape::highPass(horn.cutOffHz, 1.3, rate),
                   FilterShape::bell(horn.presenceHz, 0.9, horn.presenceDb, rate),
                   FilterShape::lowPass(horn.highestHz, 1.7, rate), FilterShape::lowPass(horn.highestHz, 0.6, rate)},
                  -kHornGain);
}

Cascade responseOf(const Woofer& woofer, double crossoverHz, double rate) {
    return scaled({FilterShape::lowPass(crossoverHz, kQ, rate), FilterShape::highPass(woofer.resonanceHz, 0.9, rate),
                   FilterShape::lowPass(woofer.highestHz, kQ, rate)},
                  kWooferGain);
}

/// Four twelve-inch speakers in a closed box: the box's resonance, the dip where the cones' edges move against their
/// middles, the peak where they break up, and nothing above it. The figures are estimates.
Cascade guitarStack(double rate) {
    return scaled({FilterShape::highPass(105, 1.1, rate), FilterShape::bell(450, 0.7, -3, rate),
                   FilterShape::bell(1500, 2.5, -4, rate), FilterShape::bell(2600, 0.9, 8, rate),
                   FilterShape::lowPass(4800, 1.5, rate), FilterShape::lowPass(4800, 0.6, rate)},
                  kStackGain);
}

} // namespace

std::vector<SettingSpec> Loudspeakers::settings() {
    return {
        numberSetting("crossover_hz", 800, {200, 3000}, "Where the woofer hands over to the horn, at 12 dB an octave"),
        numberSetting("horn_lowest_hz", 1480, {1, 2000}, "Cut-off of the 122's horn"),
        numberSetting("horn_highest_hz", 5300, {2000, 40000}, "Treble corner of the 122's horn driver"),
        numberSetting("horn_presence_hz", 2300, {800, 8000}, "Centre of a further peak of the 122's horn"),
        numberSetting("horn_presence_db", 0, {-12, 12}, "Height of that peak"),
        numberSetting("woofer_lowest_hz", 42, {1, 200}, "Resonance of the 122's woofer in its box").estimated(),
        numberSetting("woofer_highest_hz", 1250, {800, 40000}, "Treble corner of that woofer and the scoop")
            .estimated(),
    };
}

Loudspeakers::Loudspeakers(const Settings& settings, double sampleRate)
    : ringingTicks_(static_cast<int>(kRingingSeconds * sampleRate / kTickFrames)) {
    const double crossoverHz = settings.number("crossover_hz");
    const auto addLeslie = [&](CabinetModel model, const Horn& horn, const Woofer& woofer) {
        cabinets_.push_back({model,
                             {{&LoudspeakerSound::horn, LinearSystem(responseOf(horn, crossoverHz, sampleRate))},
                              {&LoudspeakerSound::woofer, LinearSystem(responseOf(woofer, crossoverHz, sampleRate))}},
                             Glide(sampleRate, 0)});
    };
    addLeslie(CabinetModel::leslie122,
              {settings.number("horn_lowest_hz"), settings.number("horn_presence_hz"),
               settings.number("horn_presence_db"), settings.number("horn_highest_hz")},
              {settings.number("woofer_lowest_hz"), settings.number("woofer_highest_hz")});
    addLeslie(CabinetModel::leslie145, kHornOf145, kWooferOf145);
    cabinets_.push_back({CabinetModel::guitarStack,
                         {{&LoudspeakerSound::stationary, LinearSystem(guitarStack(sampleRate))}},
                         Glide(sampleRate, 0)});
}

void Loudspeakers::reset(CabinetModel model) {
    for (Cabinet& cabinet : cabinets_) {
        cabinet.share.jumpTo(cabinet.model == model ? 1 : 0);
        cabinet.ticksLeft = cabinet.model == model ? ringingTicks_ : 0;
        for (Loudspeaker& loudspeaker : cabinet.loudspeakers) {
            loudspeaker.response.reset();
        }
    }
}

LoudspeakerSound Loudspeakers::process(const Tick& amplifier, CabinetModel model) {
    return widest([&] {
        LoudspeakerSound sound;
        for (Cabinet& cabinet : cabinets_) {
            if (cabinet.model == model) {
                cabinet.ticksLeft = ringingTicks_;
            } else if (cabinet.ticksLeft == 0) {
                continue;
            }
            --cabinet.ticksLeft;
            cabinet.share.setTarget(cabinet.model == model ? 1 : 0, 0);
            cabinet.share.advance();
            Tick input = amplifier;
            scale(input, cabinet.share.frames());
            for (Loudspeaker& loudspeaker : cabinet.loudspeakers) {
                Tick output;
                loudspeaker.response.feed(input);
                loudspeaker.response.read(0, output);
                add(sound.*loudspeaker.outlet, output);
            }
        }
        return sound;
    });
}

} // namespace halfmoon
