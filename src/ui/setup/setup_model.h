#pragma once

#include "src/ui/app.h"
#include "src/ui/setup/audio_model.h"
#include "src/ui/setup/guide_model.h"
#include "src/ui/setup/import_model.h"
#include "src/ui/setup/learn_model.h"
#include "src/ui/setup/midi_model.h"
#include "src/ui/setup/monitor_model.h"

namespace halfmoon {

/// The set-up screens' view of the program.
class SetupModel : public QObject {
    Q_OBJECT
    QML_NAMED_ELEMENT(Setup)
    QML_SINGLETON
    Q_PROPERTY(halfmoon::MidiModel* midi MEMBER midi_ CONSTANT)
    Q_PROPERTY(halfmoon::LearnModel* learn MEMBER learn_ CONSTANT)
    Q_PROPERTY(halfmoon::GuideModel* guide MEMBER guide_ CONSTANT)
    Q_PROPERTY(halfmoon::MonitorModel* monitor MEMBER monitor_ CONSTANT)
    Q_PROPERTY(halfmoon::AudioModel* audio MEMBER audio_ CONSTANT)
    Q_PROPERTY(halfmoon::ImportModel* importer MEMBER importer_ CONSTANT)

public:
    explicit SetupModel(Session& session)
        : midi_(new MidiModel(session, this)), learn_(new LearnModel(session, this)),
          guide_(new GuideModel(session, this)), monitor_(new MonitorModel(session.midi(), this)),
          audio_(new AudioModel(session, this)),
          importer_(new ImportModel(session.midi(), session.instrument().registrations(), this)) {}

    static SetupModel* create(QQmlEngine* engine, QJSEngine* scripts) {
        return new SetupModel(App::create(engine, scripts)->session());
    }

private:
    MidiModel* midi_;
    LearnModel* learn_;
    GuideModel* guide_;
    MonitorModel* monitor_;
    AudioModel* audio_;
    ImportModel* importer_;
};

} // namespace halfmoon
