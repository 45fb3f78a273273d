#include "engine/tonewheel/tone_generator.h"

#include "engine/dsp/random.h"
#include "engine/dsp/units.h"

namespace halfmoon {
namespace {

// `level_db` is the level of middle C's wheel through one wire of the usual resistance.
constexpr int kReferenceWheel = 37;
constexpr double kReferenceOhms = 24;
constexpr double kReferenceMillivolts = 11.1;

// Which capacitors have aged most belongs to the instrument, so it does not follow a render's seed.
constexpr std::uint64_t kAgeingSeed = 1964;

/// In the order of its control. A clean generator has purer wheels than any real one, and no shared harness.
enum class Condition { factory, aged, clean };

// A filter that has drifted off its pitch passes less of its own wheel and no less of the others, and worn bearings
// let the wheels wobble more. Both figures are estimates.
constexpr float kAgedLeakGain = 2;
constexpr float kAgedFlutter = 2;

Condition conditionOf(const GeneratorPlan::Controls& controls, std::span<const float> values) {
    return static_cast<Condition>(static_cast<int>(values[controls.condition]));
}

WheelShape shapeOf(const std::vector<double>& overtonesDb) {
    WheelShape shape;
    for (const double db : overtonesDb) {
        shape.harmonics[shape.harmonicCount++] = db > -120 ? static_cast<float>(gainFromDb(db)) : 0;
    }
    return shape;
}

/// `prefix` picks the settings of one condition.
std::vector<WheelShape> shapesOf(const Settings& settings, const std::string& prefix) {
    std::vector<WheelShape> shapes(kLastComplexWheel, shapeOf(settings.numbers("pedal_overtones_db")));
    shapes.resize(kFirstFilteredWheel - 1, shapeOf(settings.numbers(prefix + "overtones_db")));
    shapes.resize(kWheelCount, shapeOf(settings.numbers(prefix + "filtered_overtones_db")));
    return shapes;
}

SettingSpec overtoneSetting(std::string key, std::vector<double> initial, const std::string& wheels) {
    SettingSpec spec = numbersSetting(std::move(key), std::move(initial), {-120, 0},
                                      "Harmonics of wheels " + wheels + ", from the second up; -120 is none");
    spec.fewest = 0;
    spec.most = WheelShape::kMostHarmonics - 1;
    return spec;
}

} // namespace

ControlSpec tuningControl(const std::string& sourceName) {
    return rangeControl(sourceName + ".tuning", "Tuning", {415, 466}, kStandardPitchHz, "Hz");
}

void GeneratorPlan::declareControls(const std::string& name, ControlTable& table) {
    ControlSpec start = switchControl(name + ".start", "Start", false);
    start.momentary = true;
    controls = {
        table.add(amountControl(name + ".leakage", "Leakage", 0.5F)),
        table.add(amountControl(name + ".flutter", "Flutter", 0.25F)),
        table.add(tuningControl(name)),
        table.add(choiceControl(name + ".capacitors", "Capacitors", {"factory", "aged"}, 0)),
        table.add(choiceControl(name + ".condition", "Condition", {"factory", "aged", "clean"}, 0)),
        table.add(start),
        table.add(switchControl(name + ".run", "Run", true)),
    };
    table.setRole(controls.run, ControlRole::motor);
}

std::vector<SettingSpec> ToneGenerator::settings() {
    std::vector<SettingSpec> specs{
        numberSetting("level_db", -30, {-80, 0}, "Peak level of middle C with the 8' drawbar alone, in dBFS"),
        overtoneSetting("pedal_overtones_db", {-120, -9.5, -120, -14, -120, -16.9, -120, -19.1, -120, -20.8},
                        "1 to 12"),
        overtoneSetting("overtones_db", {-30, -38}, "13 to 48"),
        overtoneSetting("filtered_overtones_db", {-32, -54}, "49 to 91"),
        overtoneSetting("clean_overtones_db", {-40, -38}, "13 to 48 of the clean generator").estimated(),
        overtoneSetting("clean_filtered_overtones_db", {-54, -58}, "49 to 91 of the clean generator").estimated(),
        numberSetting("flutter_percent", 5, {0, 30}, "The worst wheel's change in level, at full flutter").estimated(),
        numberSetting("flutter_cents", 1, {0, 10}, "The worst wheel's change in pitch, at full flutter").estimated(),
        numbersSetting("aged_capacitance", {1.1, 2.9}, {1, 10}, "Least and most that a wax capacitor has grown by")
            .estimated(),
    };
    for (const auto& more : {Crosstalk::settings(), Harness::settings(), Motor::settings()}) {
        specs.insert(specs.end(), more.begin(), more.end());
    }
    return specs;
}

ToneGenerator::ToneGenerator(const GeneratorPlan& plan, std::span<const float> values, double sampleRate)
    : controls_(plan.controls), factoryShapes_(shapesOf(plan.settings, "")),
      cleanShapes_(shapesOf(plan.settings, "clean_")), shapes_(factoryShapes_), wheels_(sampleRate, shapes_),
      crosstalk_(plan.settings), harness_(plan.settings),
      motor_(plan.settings, sampleRate / kTickFrames, values[controls_.run] != 0), leakGain_(sampleRate, 0),
      impurity_(sampleRate, 0), flutter_(sampleRate, 0), tuningHz_(sampleRate, 0),
      levelFlutter_(plan.settings.single("flutter_percent") / 100),
      pitchFlutter_(std::exp2(plan.settings.single("flutter_cents") / 1200) - 1) {
    const double scale = gainFromDb(plan.settings.number("level_db")) *
                         (plan.sourceOhms[kReferenceWheel] + kReferenceOhms) / kReferenceMillivolts;
    const std::vector<double>& growth = plan.settings.numbers("aged_capacitance");
    Random random(kAgeingSeed);
    for (int wheel = 1; wheel <= kWheelCount; ++wheel) {
        agedLevels_[wheel] = factoryLevels_[wheel] = static_cast<float>(scale * plan.millivolts[wheel]);
        if (wheel >= kFirstFilteredWheel) {
            // A grown capacitor no longer cancels its coil's reactance at the wheel's pitch.
            const double grown = geometricLerp(growth[0], growth[1], random.between(0, 1));
            agedLevels_[wheel] /= static_cast<float>(std::hypot(1, plan.settings.number("filter_q") * (1 - 1 / grown)));
        }
    }
    follow(values, 0);
    for (Glide* glide : {&leakGain_, &impurity_, &flutter_, &tuningHz_}) {
        glide->jumpTo(glide->target());
    }
    reshapeWheels();
}

void ToneGenerator::reshapeWheels() {
    for (std::size_t wheel = 0; wheel < shapes_.size(); ++wheel) {
        const WheelShape& clean = cleanShapes_[wheel];
        const WheelShape& factory = factoryShapes_[wheel];
        shapes_[wheel].harmonicCount = std::max(clean.harmonicCount, factory.harmonicCount);
        std::ranges::transform(clean.harmonics, factory.harmonics, shapes_[wheel].harmonics.begin(),
                               [&](float from, float to) { return std::lerp(from, to, impurity_.value()); });
    }
    wheels_.setShapes(shapes_);
}

void ToneGenerator::follow(std::span<const float> values, int frameInTick) {
    const Condition condition = conditionOf(controls_, values);
    const bool aged = condition == Condition::aged;
    // 0.5 gives the levels of the settings, and 1 is 12 dB more.
    const float leakage = values[controls_.leakage];
    leakGain_.setTarget(4 * leakage * leakage * (aged ? kAgedLeakGain : 1), frameInTick);
    impurity_.setTarget(condition == Condition::clean ? 0 : 1, frameInTick);
    flutter_.setTarget(values[controls_.flutter] * (aged ? kAgedFlutter : 1), frameInTick);
    tuningHz_.setTarget(values[controls_.tuningHz], frameInTick);
    capacitorsAreAged_ = aged || values[controls_.capacitors] != 0;
    startIsOn_ = values[controls_.start] != 0;
    runIsOn_ = values[controls_.run] != 0;
}

const Crosstalk& ToneGenerator::beginTick() {
    for (Glide* glide : {&leakGain_, &impurity_, &flutter_, &tuningHz_}) {
        glide->advance();
    }
    if (impurity_.moving()) {
        reshapeWheels();
    }
    crosstalk_.setGain(leakGain_.value());
    return crosstalk_;
}

GeneratorSignals ToneGenerator::sound(const WantedSignals& wanted) {
    WheelSet wheels = crosstalk_.wheelsBehind(wanted.terminals);
    wheels |= wanted.wheels;
    const bool harnessIsHeard = wheels.has(kHarnessSlot) && !impurity_.restsAt(0);
    wheels.set(kHarnessSlot, false);
    if (harnessIsHeard) {
        wheels |= harness_.wheels();
    }
    wheels_.advance({motor_.speed() * tuningHz_.value() / kStandardPitchHz, motorSpeed(),
                     flutter_.value() * levelFlutter_, flutter_.value() * pitchFlutter_},
                    wheels);
    motor_.advance(startIsOn_, runIsOn_);
    Tick& harness = wheels_.harnessTick();
    if (harnessIsHeard) {
        harness_.mix(wheels_.ticks(), harness);
        if (!impurity_.restsAt(1)) {
            scale(harness, impurity_.frames());
        }
    } else {
        harness = {};
    }
    return {wheels_.ticks(), crosstalk_.mix(wheels_.ticks(), wanted.terminals)};
}

} // namespace halfmoon
