#pragma once

#include "src/ui/practice/roll_model.h"
#include "src/ui/practice/tunes_model.h"
#include "src/ui/practice/words_model.h"

#include <QUrl>

class QJSEngine;
class QQmlEngine;

namespace halfmoon {

/// The Practice page's view of the program: the piece and how it was played, the metronome and the recorder.
class PracticeModel : public QObject {
    Q_OBJECT
    QML_NAMED_ELEMENT(Practice)
    QML_SINGLETON
    Q_PROPERTY(halfmoon::PieceModel* piece MEMBER piece_ CONSTANT)
    Q_PROPERTY(halfmoon::ResultModel* result MEMBER result_ CONSTANT)
    Q_PROPERTY(halfmoon::RollModel* roll MEMBER roll_ CONSTANT)
    Q_PROPERTY(halfmoon::WordsModel* words MEMBER words_ CONSTANT)
    Q_PROPERTY(halfmoon::TunesModel* tunes MEMBER tunes_ CONSTANT)
    /// What practice.toml keeps, by its keys.
    Q_PROPERTY(QVariantMap choices MEMBER choices_ NOTIFY changed)
    Q_PROPERTY(bool clicking READ clicking WRITE setClicking NOTIFY changed)
    /// Of the audio device.
    Q_PROPERTY(int channelCount READ channelCount NOTIFY changed)
    Q_PROPERTY(bool recording READ recording NOTIFY changed)
    /// The MIDI file that was last saved.
    Q_PROPERTY(QString lastTake MEMBER lastTake_ NOTIFY changed)
    Q_PROPERTY(bool hearsTake READ hearsTake NOTIFY changed)
    Q_PROPERTY(QString takesFolder READ takesFolder CONSTANT)
    /// The home folder, then those that exist of music, downloads, takes and removable disks.
    Q_PROPERTY(QStringList places READ places NOTIFY changed)

public:
    explicit PracticeModel(Session& session);
    static PracticeModel* create(QQmlEngine* engine, QJSEngine* scripts);

    bool clicking() const { return session_.player().metronome().on; }
    void setClicking(bool on);
    int channelCount() const { return session_.instrument().console()->channels; }
    bool recording() const { return recorder_.isRecording(); }
    bool hearsTake() const { return session_.player().isAuditioning(); }
    static QString takesFolder() { return QString::fromStdString(Session::takesFolder()); }
    static QStringList places();

    /// Its folders and MIDI files, each a map of `name`, `path` and `isFolder`.
    Q_INVOKABLE static QVariantList list(const QString& folder);
    Q_INVOKABLE void open(const QString& path);
    Q_INVOKABLE void openUrl(const QUrl& file) { open(file.toLocalFile()); }
    Q_INVOKABLE void choose(const QString& key, const QVariant& value);
    Q_INVOKABLE void tap();
    Q_INVOKABLE void recordOrStop();
    Q_INVOKABLE double recordedSeconds() const { return recorder_.seconds(); }
    Q_INVOKABLE void keepThat() { recorder_.keepThat(Session::takesFolder()); }
    /// The open piece stays as it is.
    Q_INVOKABLE void hearTakeOrStop();
    /// The keys that the piece is waiting for, in words.
    Q_INVOKABLE QString awaitedKeys() const;

signals:
    void changed();

private:
    void setOrgan(ConsoleModel* organ);
    void refreshLights();

    Session& session_;
    ConsoleModel* organ_ = nullptr;
    PieceModel* piece_;
    ResultModel* result_;
    RollModel* roll_;
    WordsModel* words_;
    TunesModel* tunes_;
    Recorder& recorder_;
    QVariantMap choices_;
    TapTempo taps_;
    QString lastTake_;
};

} // namespace halfmoon
