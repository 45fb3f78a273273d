#include "engine/dsp/units.h"
#include "engine/tonewheel/additive_envelope.h"
#include "engine/tonewheel/additive_plan.h"
#include "engine/tonewheel/drawbars.h"
#include "engine/tonewheel/tone_generator.h"

#include <utility>

namespace halfmoon {
namespace {

constexpr int kSixthHarmonicSemitones = 31;

struct Key {
    std::vector<Contact> contacts;
    int clickWheel;
    AdditiveEnvelope tone;
    AdditiveEnvelope click;
    bool sounding = false;
};

/// One division: each drawbar's busbar sums its keys' wheels under their envelopes.
class Manual {
public:
    Manual(const Division& division, const Settings& settings, const BusbarGains& gains, double sampleRate) {
        const auto frames = [&](const char* key) {
            return static_cast<float>(settings.number(key) * sampleRate / 1000);
        };
        const AdditiveEnvelope tone(
            {frames("attack_ms"), frames("decay_ms"), settings.single("sustain"), frames("release_ms")});
        const AdditiveEnvelope click({frames("attack_ms"), frames("click_ms"), 0, frames("release_ms")});
        for (int key = 0; key < division.compass.keyCount(); ++key) {
            int clickWheel =
                std::max(1, division.compass.lowestNote + key + kSixthHarmonicSemitones - kNoteOfWheelZero);
            while (clickWheel > kWheelCount) {
                clickWheel -= 12;
            }
            keys_.push_back({division.contactsOf(key), clickWheel, tone, click});
        }
        for (std::size_t busbar = 0; busbar < division.wiring.busbars.size(); ++busbar) {
            gains_.emplace_back(sampleRate, gains[busbar]);
        }
        sounding_.reserve(keys_.size());
        terms_.reserve(keys_.size() * kMostContactsPerKey);
        shapedTerms_.reserve(keys_.size() * (kMostContactsPerKey + 1));
    }

    void setGains(const BusbarGains& gains, int frameInTick) {
        for (std::size_t busbar = 0; busbar < gains_.size(); ++busbar) {
            gains_[busbar].setTarget(gains[busbar], frameInTick);
        }
        loudestGain_ = std::ranges::max(gains);
    }

    void setKey(int index, bool down, int frameInTick) {
        Key& key = keys_[index];
        key.tone.setKey(down, frameInTick);
        key.click.setKey(down, frameInTick);
        if (!std::exchange(key.sounding, true)) {
            sounding_.push_back(&key);
        }
    }

    /// Moves the envelopes on by a tick, and adds the wheels that render() will read.
    void advance(float clickGain, WheelSet& wheels) {
        terms_.clear();
        shapedTerms_.clear();
        drawbarsMove_ = false;
        for (Glide& gain : gains_) {
            gain.advance();
            drawbarsMove_ = drawbarsMove_ || gain.moving();
        }
        std::erase_if(sounding_, [&](Key* key) {
            key->tone.advance();
            key->click.advance();
            key->sounding = !key->tone.steady() || key->tone.level() > 0;
            return !key->sounding;
        });
        for (const Key* key : sounding_) {
            // The click stands for the contacts' own noise, so it follows the drawbars, and Cancel silences it.
            if (!key->click.steady() && clickGain * loudestGain_ > 0) {
                shapedTerms_.push_back({key->clickWheel, clickGain * loudestGain_, key->click.frames().data()});
                wheels.set(key->clickWheel);
            }
            for (const Contact& contact : key->contacts) {
                if (!gains_[contact.busbar].restsAt(0)) {
                    wheels.set(contact.wheel);
                    addTerm(*key, contact);
                }
            }
        }
    }

    void render(const WheelTicks& wheels, Tick& sum) const {
        sumTerms(wheels.data(), terms_, sum);
        addShapedTerms(wheels.data(), shapedTerms_, sum);
        if (!drawbarsMove_) {
            return;
        }
        for (const Key* key : sounding_) {
            for (const Contact& contact : key->contacts) {
                if (const Glide& gain = gains_[contact.busbar]; gain.moving()) {
                    Tick level = key->tone.frames();
                    scale(level, gain.frames());
                    add(sum, wheels[contact.wheel], level);
                }
            }
        }
    }

private:
    /// A tone whose drawbar moves has two curves on it, and is left to render().
    void addTerm(const Key& key, const Contact& contact) {
        const Glide& gain = gains_[contact.busbar];
        if (gain.moving()) {
            return;
        }
        if (key.tone.steady()) {
            terms_.push_back({contact.wheel, gain.value() * key.tone.level()});
        } else {
            shapedTerms_.push_back({contact.wheel, gain.value(), key.tone.frames().data()});
        }
    }

    std::vector<Key> keys_;
    std::vector<Key*> sounding_;
    std::vector<Glide> gains_;
    float loudestGain_ = 0;
    bool drawbarsMove_ = false;
    std::vector<Term> terms_;
    std::vector<ShapedTerm> shapedTerms_;
};

class AdditiveSource final : public Source {
public:
    AdditiveSource(const AdditivePlan& plan, const SourceSetup& setup)
        : plan_(plan), values_(setup.controls.initialValues()), steps_(drawbarSteps(plan.settings.numbers("steps_db"))),
          wheels_(setup.sampleRate, std::vector<WheelShape>(kWheelCount)),
          tuningHz_(setup.sampleRate, values_[plan.controls.tuningHz]),
          flutter_(setup.sampleRate, values_[plan.controls.flutter]),
          level_(gainFromDb(plan.settings.single("level_db"))),
          levelFlutter_(plan.settings.single("flutter_percent") / 100) {
        for (const Division& division : plan.divisions) {
            manuals_.emplace_back(division, plan.settings, busbarGains(division, values_, steps_), setup.sampleRate);
        }
        followControls(0);
    }

    void handle(const Event& event, int frameInTick) override {
        if (event.type == EventType::set) {
            values_[event.control] = event.value;
            followControls(frameInTick);
            return;
        }
        for (std::size_t index = 0; index < manuals_.size(); ++index) {
            const Division& division = plan_.divisions[index];
            if (division.keyboard == event.keyboard && event.type != EventType::keyDepth) {
                manuals_[index].setKey(event.note - division.compass.lowestNote, event.type == EventType::keyDown,
                                       frameInTick);
            }
        }
    }

    void render(std::span<Tick> ports) override {
        tuningHz_.advance();
        flutter_.advance();
        WheelSet wanted;
        for (Manual& manual : manuals_) {
            manual.advance(values_[plan_.controls.click], wanted);
        }
        wheels_.advance({tuningHz_.value() / kStandardPitchHz, level_, flutter_.value() * levelFlutter_, 0}, wanted);
        for (std::size_t index = 0; index < manuals_.size(); ++index) {
            manuals_[index].render(wheels_.ticks(), ports[index]);
        }
    }

private:
    void followControls(int frameInTick) {
        tuningHz_.setTarget(values_[plan_.controls.tuningHz], frameInTick);
        flutter_.setTarget(values_[plan_.controls.flutter], frameInTick);
        for (std::size_t index = 0; index < manuals_.size(); ++index) {
            manuals_[index].setGains(busbarGains(plan_.divisions[index], values_, steps_), frameInTick);
        }
    }

    AdditivePlan plan_;
    std::vector<float> values_;
    DrawbarSteps steps_;
    WheelBank wheels_;
    std::vector<Manual> manuals_;
    Glide tuningHz_;
    Glide flutter_;
    float level_;
    float levelFlutter_;
};

} // namespace

std::vector<SettingSpec> AdditivePlan::settingSpecs() {
    return {
        numberSetting("level_db", -24, {-80, 0}, "Peak level of one drawbar at 8, in dBFS"),
        numbersSetting("steps_db", {-20, -17, -13.98, -11, -8.5, -6, -3, 0}, {-80, 12}, "Drawbar positions 1 to 8"),
        numberSetting("attack_ms", 3, {0.1, 1000}, "Rise of tone and click").estimated(),
        numberSetting("decay_ms", 50, {0.1, 5000}, "Fall of the tone to its sustain level"),
        numberSetting("sustain", 0.85, {0.01, 1}, "Level of a held tone against its peak").estimated(),
        numberSetting("release_ms", 3, {0.1, 5000}, "Fall of tone and click once the key is up").estimated(),
        numberSetting("click_ms", 70, {0.1, 1000}, "Fall of the sixth harmonic to nothing"),
        numberSetting("flutter_percent", 5, {0, 30}, "The worst wheel's change in level, at full flutter").estimated(),
    };
}

void AdditivePlan::declareControls(const std::string& name, ControlTable& table) {
    controls = {
        table.add(amountControl(name + ".flutter", "Flutter", 0.25F)),
        table.add(tuningControl(name)),
        table.add(amountControl("contacts.click", "Key click", 0.25F)),
    };
}

std::unique_ptr<Source> AdditivePlan::build(const SourceSetup& setup) const {
    return std::make_unique<AdditiveSource>(*this, setup);
}

} // namespace halfmoon
