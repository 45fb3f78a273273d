#include "src/ui/practice/practice_model.h"

#include "src/app/subscribe.h"
#include "src/formats/text/endings.h"
#include "src/ui/app.h"
#include "src/ui/folder_list.h"
#include "src/ui/practice/key_lights.h"

#include <QDir>
#include <QStandardPaths>

namespace halfmoon {

PracticeModel::PracticeModel(Session& session)
    : session_(session), piece_(new PieceModel(session, this)), result_(new ResultModel(session, *piece_, this)),
      roll_(new RollModel(session, *result_, this)), words_(new WordsModel(session.player(), *piece_, this)),
      tunes_(new TunesModel(session, this)), recorder_(session.recorder()), choices_(session.practiceChoices().all()) {
    setClicking(false);
    subscribe(session.instrument().consoleChanged, this, &PracticeModel::changed);
    connect(piece_, &PieceModel::moved, this, &PracticeModel::refreshLights);
    connect(&session.player(), &Player::playingChanged, this, &PracticeModel::changed);
    connect(&recorder_, &Recorder::recordingChanged, this, &PracticeModel::changed);
    connect(&recorder_, &Recorder::saved, this, [this](const QStringList& paths) {
        lastTake_ = paths.front();
        emit changed();
    });
}

PracticeModel* PracticeModel::create(QQmlEngine* engine, QJSEngine* scripts) {
    App* app = App::create(engine, scripts);
    auto* model = new PracticeModel(app->session());
    model->setOrgan(app->organ());
    connect(app, &App::organChanged, model, [app, model] { model->setOrgan(app->organ()); });
    connect(app->kiosk(), &Kiosk::wasReset, model->tunes_, &TunesModel::leave);
    return model;
}

void PracticeModel::setOrgan(ConsoleModel* organ) {
    organ_ = organ;
    roll_->setOrgan(organ);
    refreshLights();
    // The model is also new for each language, and some of these models' texts are translated.
    emit piece_->scoreChanged();
    emit result_->marksChanged();
}

void PracticeModel::refreshLights() {
    if (organ_ == nullptr) {
        return;
    }
    const bool isWanted = choices_["light_keys"].toBool() || !tunes_->current().isEmpty();
    isWanted && piece_->playing() ? lightKeys(*organ_, session_.player()) : putOutKeyLights(*organ_);
}

QString PracticeModel::awaitedKeys() const {
    const std::optional<std::size_t> chord = session_.player().progress().awaitedChord;
    return chord && roll_->chart() != nullptr ? roll_->namesOf(roll_->chart()->chords[*chord].notes) : QString();
}

void PracticeModel::hearTakeOrStop() {
    try {
        hearsTake() ? session_.player().pause() : session_.player().audition(lastTake_.toStdString());
        session_.notices().withdraw("piece");
    } catch (const InputError& error) {
        session_.notices().post("piece", QString::fromUtf8(error.what()));
    }
}

void PracticeModel::setClicking(bool on) {
    const float travel = choices_["click_percent"].toFloat() / 100;
    session_.instrument().clicker().setOutput(choices_["click_channel"].toInt() - 1, travel * travel);
    session_.player().setMetronome({on, choices_["beats_per_minute"].toDouble(), choices_["beats_per_bar"].toInt()});
    emit changed();
}

QStringList PracticeModel::places() {
    QStringList places{QDir::homePath(), QStandardPaths::writableLocation(QStandardPaths::MusicLocation),
                       QStandardPaths::writableLocation(QStandardPaths::DownloadLocation), takesFolder(), "/media"};
    places.removeDuplicates();
    places.removeIf([](const QString& place) { return place != QDir::homePath() && QDir(place).isEmpty(); });
    return places;
}

QVariantList PracticeModel::list(const QString& folder) {
    const auto patternOf = [](const std::string& ending) { return QString::fromStdString("*." + ending); };
    return folderList(folder, transformed<QStringList>(kMidiEndings, patternOf));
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
    session_.practiceChoices().choose(key, value);
    choices_ = session_.practiceChoices().all();
    setClicking(clicking());
    refreshLights();
}

void PracticeModel::tap() {
    if (const auto tempo = taps_.tap(std::chrono::duration<double>(LiveClock::now().time_since_epoch()).count())) {
        choose("beats_per_minute", qRound(*tempo));
    }
}

void PracticeModel::recordOrStop() {
    if (recording()) {
        recorder_.stop();
    } else {
        session_.startRecording();
    }
}

} // namespace halfmoon
