#include "engine/tonewheel/harness.h"

#include "engine/dsp/random.h"
#include "engine/dsp/units.h"

namespace halfmoon {
namespace {

// Where each wire lies in the bundle belongs to the instrument, so it does not follow a render's seed.
constexpr std::uint64_t kBundleSeed = 1959;
constexpr double kNothingDb = -60;

} // namespace

std::vector<SettingSpec> Harness::settings() {
    return {
        numbersSetting("harness_octaves_db", {kNothingDb, kNothingDb, kNothingDb, -14, -8, -1.5, -8, -28},
                       {kNothingDb, 20},
                       "What each octave of wheels puts on the harness, from the lowest; -60 is nothing"),
        numberSetting("harness_scatter_db", 5, {0, 20}, "How far single wheels lie above or below their octave"),
    };
}

Harness::Harness(const Settings& settings) {
    const std::vector<double>& octavesDb = settings.numbers("harness_octaves_db");
    Random random(kBundleSeed);
    for (int wheel = 1; wheel <= kWheelCount; ++wheel) {
        const double scatterDb = settings.number("harness_scatter_db") * random.between(-1, 1);
        if (const double db = octavesDb.at((wheel - 1) / kGearCount); db > kNothingDb) {
            terms_.push_back({wheel, static_cast<float>(gainFromDb(db + scatterDb))});
            wheels_.set(wheel);
        }
    }
}

} // namespace halfmoon
