#include "src/ui/practice/practice_model.h"

#include "src/files/endings.h"
#include "src/ui/app.h"
#include "src/ui/folder_list.h"

#include <QDir>
#include <QStandardPaths>

namespace halfmoon {
namespace {

constexpr int kFormat = 1;

/// Throws InputError.
QVariantMap choicesIn(const Node& file) {
    static const Words sounds{"wav", "flac", "none"};
    file.allowKeys(
        {"format", "beats_per_minute", "beats_per_bar", "click_percent", "click_channel", "sound", "folder"});
    const Node* sound = file.find("sound");
    return {{"beats_per_minute", file.wholeOr("beats_per_minute", static_cast<int>(MetronomeSettings::kSlowest),
                                              static_cast<int>(MetronomeSettings::kFastest), 80)},
            {"beats_per_bar", file.wholeOr("beats_per_bar", 0, MetronomeSettings::kLongestBar, 4)},
            {"click_percent", file.wholeOr("click_percent", 0, 100, 60)},
            {"click_channel", file.wholeOr("click_channel", 1, 64, 1)},
            {"sound", sounds[sound != nullptr ? sound->choice(sounds) : 0].c_str()},
            {"folder", QString::fromStdString(file.textOr("folder", QDir::homePath().toStdString()))}};
}

} // namespace

PracticeModel::PracticeModel(Session& session)
    : session_(session), piece_(new PieceModel(session, this)), recorder_(session.organ(), session.notices()),
      file_(configPath("practice.toml"), kFormat, choicesIn, session.notices()), choices_(choicesIn(file_.content())) {
    setClicking(false);
    connect(&session.organ(), &Organ::consoleChanged, this, &PracticeModel::changed);
    connect(&recorder_, &Recorder::recordingChanged, this, &PracticeModel::changed);
    connect(&recorder_, &Recorder::saved, this, [this](const QStringList& paths) {
        lastTake_ = paths.front();
        session_.notices().post("take", tr("Saved as %1").arg(paths.join(", ")), Notices::Weight::information);
        emit changed();
    });
}

PracticeModel* PracticeModel::create(QQmlEngine* engine, QJSEngine* scripts) {
    return new PracticeModel(App::create(engine, scripts)->session());
}

void PracticeModel::setClicking(bool on) {
    const float travel = choices_["click_percent"].toFloat() / 100;
    session_.organ().clicker().setOutput(choices_["click_channel"].toInt() - 1, travel * travel);
    session_.player().setMetronome({on, choices_["beats_per_minute"].toDouble(), choices_["beats_per_bar"].toInt()});
    emit changed();
}

QString PracticeModel::takesFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::MusicLocation) + "/Halfmoon";
}

QStringList PracticeModel::places() {
    QStringList places{QDir::homePath(), QStandardPaths::writableLocation(QStandardPaths::MusicLocation),
                       QStandardPaths::writableLocation(QStandardPaths::DownloadLocation), takesFolder(), "/media"};
    places.removeDuplicates();
    places.removeIf([](const QString& place) { return place != QDir::homePath() && QDir(place).isEmpty(); });
    return places;
}

QVariantList PracticeModel::list(const QString& folder) {
    QStringList patterns;
    for (const std::string& ending : midiEndings()) {
        patterns << QString::fromStdString("*." + ending);
    }
    return folderList(folder, patterns);
}

void PracticeModel::open(const QString& path) {
    if (piece_->open(path)) {
        choose("folder", QFileInfo(path).absolutePath());
    }
}

void PracticeModel::choose(const QString& key, const QVariant& value) {
    if (choices_.value(key) == value) {
        return;
    }
    const Node node = value.typeId() == QMetaType::QString ? Node::ofText(value.toString().toStdString())
                                                           : Node::ofNumber(value.toInt());
    file_.change([name = key.toStdString(), node](Node& file) { file.set(name, node); });
    choices_ = choicesIn(file_.content());
    setClicking(clicking());
}

void PracticeModel::tap() {
    if (const auto tempo = taps_.tap(std::chrono::duration<double>(LiveClock::now().time_since_epoch()).count())) {
        choose("beats_per_minute", qRound(*tempo));
    }
}

void PracticeModel::recordOrStop() {
    if (recording()) {
        recorder_.stop();
        return;
    }
    session_.notices().withdraw("take");
    const std::string sound = choices_["sound"].toString().toStdString();
    recorder_.start(takesFolder().toStdString(), sound == "none" ? "" : "." + sound);
}

} // namespace halfmoon
