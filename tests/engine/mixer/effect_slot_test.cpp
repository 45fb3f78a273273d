#include "engine/mixer/effect_slot.h"

#include <QTest>

using namespace halfmoon;

namespace {

constexpr int kTicksInSecond = 48000 / kTickFrames;

int processedTicks = 0;

class Halver final : public Effect {
public:
    explicit Halver(const EffectSetup& /*setup*/) {}

    void reset(EffectControls /*controls*/) override {}
    void process(const EffectTick& tick) override {
        ++processedTicks;
        scale(tick.left, 0.5F);
    }
    bool rest(const EffectTick& /*tick*/) override { return true; }
};

struct SlotRig {
    explicit SlotRig(int channels) : slot(type, {48000, channels, 1, settings}, std::array{1.0F}) {}

    /// The last frame that comes out on each side.
    std::pair<float, float> run(int ticks, float left, float right) {
        std::array<Tick, 2> signal{};
        for (int tick = 0; tick < ticks; ++tick) {
            signal = {ramp(left, left), ramp(right, right)};
            slot.process(signal[0], signal[1], 1);
        }
        return {signal[0].back(), signal[1].back()};
    }

    EffectType type{.name = "halver", .summary = "", .make = makeEffect<Halver>};
    Settings settings{type.settings};
    EffectSlot slot;
};

} // namespace

class EffectSlotTest : public QObject {
    Q_OBJECT

private slots:
    void anEffectRestsInSilenceAndWakesAtOnce() {
        for (const int channels : {1, 2}) {
            SlotRig rig(channels);
            rig.run(2 * kTicksInSecond, 0, 0);
            processedTicks = 0;
            rig.run(10, 0, 0);
            QCOMPARE(processedTicks, 0);
            QCOMPARE(rig.run(1, 1, 0.5F).first, 0.5F);
            QCOMPARE(processedTicks, channels);
        }
    }

    void anEffectThatWasLongOffComesBackOn() {
        SlotRig rig(2);
        rig.slot.setControl(0, 0, 0);
        QCOMPARE(rig.run(kTicksInSecond, 1, 0.5F), std::pair(1.0F, 0.5F));
        rig.slot.setControl(0, 1, 0);
        QCOMPARE(rig.run(kTicksInSecond, 1, 0.5F), std::pair(0.5F, 0.25F));
    }
};

QTEST_GUILESS_MAIN(EffectSlotTest)
#include "effect_slot_test.moc"
