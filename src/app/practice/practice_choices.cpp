#include "src/app/practice/practice_choices.h"

#include "src/app/practice/metronome.h"

#include <QDir>

namespace halfmoon {
namespace {

constexpr int kPracticeFormat = 2;

/// Throws InputError.
QVariantMap choicesIn(const Node& file) {
    static const Words sounds{"wav", "flac", "mp3", "ogg", "opus", "none"};
    file.allowKeys({"format", "beats_per_minute", "beats_per_bar", "click_percent", "click_channel", "sound", "folder",
                    "light_keys"});
    return {{"beats_per_minute", file.wholeOr("beats_per_minute", static_cast<int>(MetronomeSettings::kSlowest),
                                              static_cast<int>(MetronomeSettings::kFastest), 80)},
            {"beats_per_bar", file.wholeOr("beats_per_bar", 0, MetronomeSettings::kLongestBar, 4)},
            {"click_percent", file.wholeOr("click_percent", 0, 100, 60)},
            {"click_channel", file.wholeOr("click_channel", 1, 64, 1)},
            {"sound", sounds[file.choiceOr("sound", sounds, 0)].c_str()},
            {"folder", QString::fromStdString(file.textOr("folder", QDir::homePath().toStdString()))},
            {"light_keys", file.flagOr("light_keys", true)}};
}

} // namespace

PracticeChoices::PracticeChoices(Notices& notices, const KioskPolicy& policy)
    : file_(configPath("practice.toml"), kPracticeFormat, choicesIn, notices, policy) {}

QVariantMap PracticeChoices::all() const {
    return choicesIn(file_.content());
}

void PracticeChoices::choose(const QString& key, const QVariant& value) {
    const Node node = value.typeId() == QMetaType::QString ? Node::ofText(value.toString().toStdString())
                      : value.typeId() == QMetaType::Bool  ? Node::ofFlag(value.toBool())
                                                           : Node::ofNumber(value.toInt());
    file_.change([name = key.toStdString(), node](Node& file) { file.set(name, node); });
}

} // namespace halfmoon
