#include "src/ui/practice/piece_model.h"

#include "src/app/audio_output.h"
#include "src/formats/text/input_error.h"
#include "src/ui/language.h"
#include "src/ui/practice/tunes_model.h"

#include <QFileInfo>

namespace halfmoon {
namespace {

/// Often enough for the lights on the keys and the syllables to come in time.
constexpr auto kFollowingInterval = std::chrono::milliseconds(33);

} // namespace

PieceModel::PieceModel(Session& session, QObject* parent)
    : QObject(parent), session_(session), player_(session.player()) {
    following_.setInterval(kFollowingInterval);
    following_.callOnTimeout(this, &PieceModel::follow);
    connect(&player_, &Player::playingChanged, this, &PieceModel::follow);
    connect(&player_, &Player::progressed, this, &PieceModel::follow);
    connect(&player_, &Player::settingsChanged, this, [this] {
        loopBars_ = player_.settings().loopBars.value_or(loopBars_);
        emit settingsChanged();
        follow();
    });
    connect(&player_, &Player::scoreChanged, this, [this] {
        loopBars_ = player_.settings().loopBars.value_or(std::pair(1, barCount()));
        emit scoreChanged();
        emit settingsChanged();
        follow();
    });
}

QString PieceModel::name() const {
    const QString path = QString::fromStdString(player_.path());
    const QString tune = TunesModel::titleOf(path);
    return player_.isDemo() ? tr("Demo") : tune.isEmpty() ? QFileInfo(path).completeBaseName() : tune;
}

QVariantList PieceModel::parts() const {
    QVariantList list;
    if (const Score* score = player_.score()) {
        for (const Part& part : score->parts) {
            list << QVariantMap{{"name", QString::fromStdString(part.name)}, {"channel", part.channel},
                                {"notes", static_cast<int>(part.noteCount)}, {"isDrums", part.isDrums},
                                {"isBassLine", part.bassLineOf.has_value()}, {"keyboard", part.keyboard.value_or(-1)}};
        }
    }
    return list;
}

int PieceModel::lowNoteCount() const {
    const auto console = session_.instrument().console();
    std::int64_t count = 0;
    for (const Part& part : player_.score() != nullptr ? player_.score()->parts : std::vector<Part>()) {
        const bool couldPress = part.keyboard && console->spec().keyboards[*part.keyboard].presetControl;
        count += part.pressesPresets || (couldPress && !pressesPresets()) ? part.lowNoteCount : 0;
    }
    return static_cast<int>(count);
}

bool PieceModel::pressesPresets() const {
    return player_.score() != nullptr && std::ranges::any_of(player_.score()->parts, &Part::pressesPresets);
}

QStringList PieceModel::keyboards() const {
    const Words labels = wordsOf(session_.instrument().console()->spec().keyboards, &KeyboardSpec::label);
    return transformed<QStringList>(labels, builtInLabel);
}

QVariantMap PieceModel::settings() const {
    const PracticeSettings now = player_.settings();
    return {{"tempoPercent", qRound(100 * now.tempo)},
            {"semitones", now.semitones},
            {"countsIn", now.countsIn},
            {"waits", now.waits},
            {"speedsUp", now.speedsUp},
            {"loops", now.loopBars.has_value()},
            {"firstBar", loopBars_.first},
            {"lastBar", loopBars_.second},
            {"muted", QVariantList(now.mutedParts.begin(), now.mutedParts.end())}};
}

bool PieceModel::open(const QString& path) {
    try {
        player_.play(path.toStdString());
        session_.notices().withdraw("piece");
        return true;
    } catch (const InputError& error) {
        session_.notices().post("piece", QString::fromUtf8(error.what()));
        return false;
    }
}

void PieceModel::seek(double seconds) {
    player_.seek(seconds);
}

void PieceModel::goToBar(int bar) {
    if (const Score* score = player_.score()) {
        seek(score->secondsOfBar(std::clamp(bar, 1, barCount())));
    }
}

void PieceModel::loop(int oneBar, int otherBar) {
    change({{"loops", true}, {"firstBar", std::min(oneBar, otherBar)}, {"lastBar", std::max(oneBar, otherBar)}});
    goToBar(loopBars_.first);
}

void PieceModel::leaveToPlayer(int keyboard, bool left) {
    PracticeSettings next = player_.settings();
    for (int part = 0; player_.score() != nullptr && part < std::ssize(player_.score()->parts); ++part) {
        if (player_.score()->parts[part].keyboard != keyboard) {
            continue;
        }
        next.mutedParts.erase(part);
        if (left) {
            next.mutedParts.insert(part);
        }
    }
    player_.change(next);
}

double PieceModel::secondsOfBar(int bar) const {
    return player_.score() != nullptr ? player_.score()->secondsOfBar(bar) : 0;
}

int PieceModel::barAt(double seconds) const {
    return player_.score() != nullptr ? player_.score()->barAt(seconds) : 1;
}

void PieceModel::place(int part, int keyboard) {
    player_.place(part, keyboard >= 0 && keyboard < keyboards().size() ? std::optional(keyboard) : std::nullopt);
}

void PieceModel::change(const QVariantMap& changes) {
    QVariantMap wanted = settings();
    wanted.insert(changes);
    loopBars_ = {std::clamp(wanted["firstBar"].toInt(), 1, barCount()),
                 std::clamp(wanted["lastBar"].toInt(), 1, barCount())};
    if (loopBars_.first > loopBars_.second) {
        // The end that was moved pushes the other along.
        loopBars_.first = loopBars_.second = changes.contains("firstBar") ? loopBars_.first : loopBars_.second;
    }
    PracticeSettings next{.tempo = wanted["tempoPercent"].toDouble() / 100,
                          .semitones = wanted["semitones"].toInt(),
                          .loopBars = wanted["loops"].toBool() ? std::optional(loopBars_) : std::nullopt,
                          .countsIn = wanted["countsIn"].toBool(),
                          .waits = wanted["waits"].toBool(),
                          .speedsUp = wanted["speedsUp"].toBool()};
    for (const QVariant& part : wanted["muted"].value<QVariantList>()) {
        next.mutedParts.insert(part.toInt());
    }
    player_.change(next);
}

void PieceModel::follow() {
    const Player::Progress progress = player_.progress();
    waiting_ = progress.isWaiting;
    playing() && !waiting_ ? following_.start() : following_.stop();
    seconds_ = !playing() && progress.seconds >= length() ? 0 : std::max(progress.seconds, progress.passFromSeconds);
    player_.setLatencySeconds(session_.audio().latencySeconds());
    emit moved();
}

} // namespace halfmoon
