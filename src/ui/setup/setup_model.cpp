#include "src/ui/setup/setup_model.h"

#include "src/ui/app.h"

namespace halfmoon {

SetupModel::SetupModel(Session& session)
    : midi_(new MidiModel(session, this)), learn_(new LearnModel(session, this)), guide_(new GuideModel(session, this)),
      monitor_(new MonitorModel(session.midi(), this)), audio_(new AudioModel(session, this)),
      importer_(new ImportModel(session.midi(), session.instrument().registrations(), this)) {}

SetupModel* SetupModel::create(QQmlEngine* engine, QJSEngine* scripts) {
    return new SetupModel(App::create(engine, scripts)->session());
}

} // namespace halfmoon
