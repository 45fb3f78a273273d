#pragma once

#include "src/app/session.h"
#include "src/instrument/sound_editor.h"

#include <QVariant>
#include <QtQml/qqmlregistration.h>

namespace halfmoon {

/// The SoundEditor as QML sees it. Functions that return text return the reason for a refusal, or nothing. The others
/// post a notice.
class SoundModel : public QObject {
    Q_OBJECT
    QML_ANONYMOUS
    /// "Undo move". Empty if there is nothing to undo.
    Q_PROPERTY(QString undoText READ undoText NOTIFY changed)
    /// The file that changes go into. Empty while the next change would begin one.
    Q_PROPERTY(QString ownFile READ ownFile NOTIFY changed)
    /// Of the audio device, or of the plug-in.
    Q_PROPERTY(int deviceChannels READ deviceChannels NOTIFY deviceChanged)

public:
    explicit SoundModel(Session& session);

    QString undoText() const;
    QString ownFile() const;
    int deviceChannels() const;

    /// Each is a map of `key`, `name`, `summary` and `takesResponse`.
    Q_INVOKABLE static QVariantList effects();
    Q_INVOKABLE QString addEffect(const QString& bus, int place, const QString& type, const QString& response);
    Q_INVOKABLE void removeEffect(const QString& bus, int place);
    Q_INVOKABLE void moveEffect(const QString& bus, int from, int to);

    /// The folders in which to look for a response first, each a map of `name` and `path`.
    Q_INVOKABLE QVariantList responsePlaces() const;
    /// Its folders and sound files, for FileChooser.
    Q_INVOKABLE static QVariantList listResponses(const QString& folder);
    Q_INVOKABLE QString setResponse(const QString& effect, const QString& response);

    /// A map of `label`, `channels` from 1, `inputs`, and `takenChannels`, which other outputs play on. The inputs are
    /// all that there can be, each a map of `key`, `text`, `kind`, `on` and `gainDb`. With no name, what a new output
    /// starts as.
    Q_INVOKABLE QVariantMap wiringOf(const QString& output) const;
    /// With no name it adds one.
    Q_INVOKABLE QString setWiring(const QString& output, const QVariantMap& wiring);
    Q_INVOKABLE QString removeOutput(const QString& output);

    Q_INVOKABLE bool hasMovedKnobs() const { return !editor_.movedKnobs().empty(); }
    Q_INVOKABLE void saveKnobs();
    Q_INVOKABLE QString rename(const QString& name);
    Q_INVOKABLE void discard();
    Q_INVOKABLE void undo();

signals:
    void changed();
    void deviceChanged();
    void outputAdded(const QString& name);

private:
    const ConsoleSpec& spec() const { return session_.instrument().console()->spec(); }
    const BusSpec* findBus(const QString& name) const;
    OutputWiring newWiring() const;
    QString attempt(const std::function<void()>& edit);
    void attemptOrTell(const std::function<void()>& edit);

    Session& session_;
    SoundEditor editor_;
};

} // namespace halfmoon
