#include "src/ui/setup/setup_model.h"

#include "src/ui/app.h"

namespace halfmoon {

SetupModel::SetupModel(Session& session, Registrations& registrations)
    : midi_(new MidiModel(session, this)), learn_(new LearnModel(session, this)), guide_(new GuideModel(session, this)),
      monitor_(new MonitorModel(session.midi(), this)), audio_(new AudioModel(session, this)),
      importer_(new ImportModel(session.midi(), registrations, this)) {}

SetupModel* SetupModel::create(QQmlEngine* engine, QJSEngine* scripts) {
    App* app = App::create(engine, scripts);
    return new SetupModel(app->session(), app->registrations()->store());
}

} // namespace halfmoon
