#include "src/ui/split_model.h"

#include "src/app/subscribe.h"
#include "src/mapping/key_map.h"
#include "src/ui/language.h"

namespace halfmoon {
namespace {

/// In the order of SplitTranspose's lists.
constexpr std::array kSplitParts{"upper", "lower", "pedal"};
constexpr int kLowerPart = 1;

int belowOf(const SplitTranspose& split, int part) {
    return std::array{0, split.lowerBelow, split.pedalBelow}.at(part);
}

/// A part is played from the upper manual while that is split and has a stretch for it, and else from its own keys.
int& semitonesOf(SplitTranspose& split, int part) {
    const bool isOnUpperManual = part == 0 ? split.isSplit() : belowOf(split, part) > 0;
    return (isOnUpperManual ? split.splitSemitones : split.ownSemitones).at(part);
}

} // namespace

SplitModel::SplitModel(Instrument& instrument) : instrument_(instrument) {
    subscribe(instrument.splitTransposeChanged, this, &SplitModel::changed);
    subscribe(instrument.consoleChanged, this, &SplitModel::changed);
}

QVariantList SplitModel::parts() const {
    const ConsoleSpec& console = instrument_.console()->spec();
    SplitTranspose split = instrument_.splitTranspose();
    QVariantList parts;
    for (int part = 0; part < std::ssize(kSplitParts); ++part) {
        if (const auto keyboard = keyboardFor(kSplitParts[part], console)) {
            parts.push_back(QVariantMap{{"part", part},
                                        {"label", builtInLabel(console.keyboards[*keyboard].label)},
                                        {"semitones", semitonesOf(split, part)},
                                        {"below", belowOf(split, part)}});
        }
    }
    return parts;
}

KeyboardSpec SplitModel::upperManual() const {
    const ConsoleSpec& console = instrument_.console()->spec();
    const auto keyboard = keyboardFor(kSplitParts.front(), console);
    KeyboardSpec none;
    none.lowestNote = none.highestNote = 0;
    return keyboard ? console.keyboards[*keyboard] : none;
}

void SplitModel::setTranspose(int semitones) {
    SplitTranspose split = instrument_.splitTranspose();
    split.semitones = semitones;
    instrument_.setSplitTranspose(split);
}

void SplitModel::setBelow(int part, int note) {
    SplitTranspose split = instrument_.splitTranspose();
    const int below = std::clamp(note, 0, kNoteCount - 2);
    (part == kLowerPart ? split.lowerBelow : split.pedalBelow) = below;
    if (split.lowerBelow > 0 && split.pedalBelow >= split.lowerBelow) {
        split.pedalBelow = part == kLowerPart ? below - 1 : below;
        split.lowerBelow = split.pedalBelow + 1;
    }
    instrument_.setSplitTranspose(split);
}

void SplitModel::setSemitones(int part, int semitones) {
    SplitTranspose split = instrument_.splitTranspose();
    semitonesOf(split, part) = semitones;
    instrument_.setSplitTranspose(split);
}

} // namespace halfmoon
