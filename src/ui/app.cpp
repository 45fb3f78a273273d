#include "src/ui/app.h"

#include "src/app/audio_output.h"
#include "src/app/midi_hub.h"
#include "src/app/subscribe.h"
#include "src/ui/artwork.h"
#include "src/ui/folder_list.h"

#include <QMetaMethod>
#include <QQmlEngine>

#include <cmath>

namespace halfmoon {
namespace {

constexpr auto kHealthTime = std::chrono::seconds(1);
/// QML takes down what showed the old console in its own time, and reads the old model until then.
constexpr auto kOldModelLifetime = std::chrono::seconds(2);
/// The load wavers by less than this when nothing is played, and an idle window should not draw.
constexpr int kLoadStepPercent = 3;

/// A notice that says how things stand. It is posted again for as long as that is so, and dismissing it would not last.
struct LastingState {
    /// Up to any colon.
    const char* topic;
    const char* page;
};
constexpr std::array kLastingStates{
    LastingState{"audio", "audio"},     LastingState{"channels", "audio"},  LastingState{"midi", "midi"},
    LastingState{"profile", "midi"},    LastingState{"responses", "sound"}, LastingState{"split", "registrations"},
    LastingState{"remote", "settings"}, LastingState{"osc", "settings"},    LastingState{"file", ""}};

} // namespace

App::App(Session& session, const QString& firstView)
    : session_(session), preferences_(session.notices(), session.policy(), firstView), consoles_(session),
      registrations_(session.instrument().registrations()), split_(session.instrument()), sound_(session),
      about_(session.instrument()), kiosk_(session) {
    language_.use(preferences_.language);
    rebuildOrgan();
    applyPreferences();

    subscribe(session.instrument().consoleChanged, this, [this] {
        if (session_.instrument().console()->description.get() == &organ_->description()) {
            organ_->relink();
        } else {
            rebuildOrgan();
        }
    });
    connect(&session.notices(), &Notices::changed, this, &App::noticesChanged);
    connect(&session.notices(), &Notices::posted, this, &App::noticePosted);
    connect(&session.player(), &Player::playingChanged, this, &App::playingChanged);
    connect(&split_, &SplitModel::changed, &registrations_, &RegistrationsModel::refreshModified);
    connect(&preferences_, &Preferences::changed, this, &App::applyPreferences);
    connect(&kiosk_, &Kiosk::changed, this, &App::applyPreferences);
    connect(&computerKeys_, &ComputerKeys::panicRequested, this, &App::panic);
    connect(&input_, &InputWatch::userActed, &kiosk_, &Kiosk::noteActivity);
    connect(&session, &Session::playedElsewhere, &kiosk_, &Kiosk::noteActivity);
    connect(&input_, &InputWatch::byTouchChanged, this, &App::typesOnScreenChanged);

    connect(&kiosk_, &Kiosk::lockAboutToChange, &preferences_, &Preferences::save);
    connect(&kiosk_, &Kiosk::wasReset, this, [this] {
        computerKeys_.releaseAll();
        computerKeys_.resetOctave();
        preferences_.revert();
        // A view that is built anew starts at its first page and its usual octaves.
        rebuildOrgan();
    });

    connect(&refreshTimer_, &RefreshTimer::ticked, this, &App::refresh);
    connect(&input_, &InputWatch::userActed, &refreshTimer_, &RefreshTimer::speedUp);
    connect(&session.midi(), &MidiHub::received, &refreshTimer_, &RefreshTimer::speedUp);
    connect(&session, &Session::playedElsewhere, &refreshTimer_, &RefreshTimer::speedUp);
    connect(&session.player(), &Player::scoreChanged, this, &App::pieceChanged);
    connect(&session.player(), &Player::playingChanged, &refreshTimer_, &RefreshTimer::speedUp);
    health_.callOnTimeout(this, &App::refreshHealth);
    health_.start(kHealthTime);
}

void App::attachTo(QQmlEngine& engine) {
    QQmlEngine::setObjectOwnership(this, QQmlEngine::CppOwnership);
    engine.setProperty("app", QVariant::fromValue(this));
    engine.addImportPath(":/qt/qml");
    addArtwork(engine);
    connect(this, &App::languageChanged, &engine, &QQmlEngine::retranslate);
}

App* App::create(QQmlEngine* engine, QJSEngine* /*scripts*/) {
    return engine->property("app").value<App*>();
}

QVariantList App::notices() const {
    QVariantList list;
    for (const Notices::Notice& notice : session_.notices().all()) {
        const auto state = std::ranges::find(kLastingStates, notice.topic.section(':', 0, 0), &LastingState::topic);
        const bool lasting = state != kLastingStates.end();
        list.push_back(QVariantMap{{"topic", notice.topic},
                                   {"text", notice.text},
                                   {"problem", notice.weight == Notices::Weight::problem},
                                   {"lasting", lasting},
                                   {"page", lasting ? state->page : ""}});
    }
    return list;
}

void App::panic() {
    computerKeys_.releaseAll();
    organ_->releaseKeys();
    session_.panic();
}

bool App::hasPiece() const {
    return !session_.player().path().empty() && !session_.player().isDemo();
}

void App::togglePlayer() {
    if (playing()) {
        session_.player().stop();
        return;
    }
    if (hasPiece()) {
        session_.player().resume();
        return;
    }
    try {
        session_.player().play(kDemoPiece);
    } catch (const InputError& error) {
        session_.notices().post("demo", QString::fromUtf8(error.what()));
    }
}

void App::openScale(const QString& path) {
    try {
        session_.loadScale(path.toStdString());
        session_.notices().withdraw("scale");
    } catch (const InputError& error) {
        session_.notices().post("scale", QString::fromUtf8(error.what()));
    }
}

QVariantList App::listScales(const QString& folder) {
    return folderList(folder, {"*.scl"});
}

bool App::requestLearn(const QString& id) {
    if (kiosk_.locked() || !isSignalConnected(QMetaMethod::fromSignal(&App::learnRequested))) {
        return false;
    }
    emit learnRequested(id);
    return true;
}

void App::refresh() {
    organ_->refresh();
    // A piece's notes come unannounced, also after a long chord.
    if (session_.player().isMoving()) {
        refreshTimer_.speedUp();
    }
}

void App::rebuildOrgan() {
    if (organ_ != nullptr) {
        organ_->releaseKeys();
        QTimer::singleShot(kOldModelLifetime, organ_, &QObject::deleteLater);
    }
    organ_ = new ConsoleModel(session_.instrument(), builtInLabel, this);
    connect(organ_, &ConsoleModel::played, &kiosk_, &Kiosk::noteActivity);
    connect(organ_, &ConsoleModel::played, &refreshTimer_, &RefreshTimer::speedUp);
    computerKeys_.setConsole(organ_);
    registrations_.setConsole(organ_);
    emit organChanged();
}

void App::applyPreferences() {
    session_.setLanguage(preferences_.language);
    // Squared, so that the slider's travel is roughly even to the ear.
    const double travel = preferences_.volume * (kiosk_.active() ? kiosk_.volumeCap() : 1);
    session_.instrument().setVolume(static_cast<float>(travel * travel));
    const bool languageIsNew = language_.use(preferences_.language);
    if (languageIsNew) {
        rebuildOrgan();
        emit languageChanged();
    }
}

void App::refreshHealth() {
    const auto loadPercent = static_cast<int>(std::ceil(session_.instrument().engineLoad() * 100));
    const int dropouts = session_.dropouts();
    if (std::abs(loadPercent - loadPercent_) >= kLoadStepPercent || (loadPercent_ == 0) != (loadPercent == 0) ||
        dropouts != dropouts_) {
        loadPercent_ = loadPercent;
        dropouts_ = dropouts;
        emit healthChanged();
    }
}

} // namespace halfmoon
