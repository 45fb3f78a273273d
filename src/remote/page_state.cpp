#include "src/remote/page_state.h"

#include "engine/pipes/key_router.h"
#include "src/instrument/registration_key.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>

namespace halfmoon {
namespace {

QJsonObject registrationEntry(const RegistrationKey& key, const Catalogue& catalogue) {
    const auto shown = [&](const std::string& text) {
        return key.supplied ? catalogue.label(text) : QString::fromStdString(text);
    };
    return {{"key", QString::fromStdString(keyText(key))},
            {"bank", shown(key.bank)},
            {"name", shown(key.name)},
            {"supplied", key.supplied}};
}

QJsonValue pieceState(const Player& player) {
    if (player.score() == nullptr) {
        return {};
    }
    return QJsonObject{{"name", QFileInfo(QString::fromStdString(player.path())).completeBaseName()},
                       {"isDemo", player.isDemo()},
                       {"seconds", static_cast<int>(player.seconds())},
                       {"lengthSeconds", static_cast<int>(player.score()->seconds)}};
}

void addStopLamps(const ConsoleSpec& spec, std::span<const float> values, QJsonObject& state) {
    QJsonArray blind;
    QJsonArray silenced;
    if (const PipeOrganSpec* organ = spec.pipeOrgan.get()) {
        const auto look = [&](const BlindSwitch& knob) {
            const bool isDrawn = values[knob.control] != 0;
            if (isDrawn != acts(knob, organ->controls, values)) {
                (isDrawn ? silenced : blind) << QString::fromStdString(spec.controls[knob.control].id);
            }
        };
        std::ranges::for_each(organ->stops, look, &StopSpec::knob);
        std::ranges::for_each(organ->trapStops, look, &TrapStopSpec::knob);
        std::ranges::for_each(organ->couplers, look, &CouplerSpec::knob);
    }
    state["blind"] = blind;
    state["silenced"] = silenced;
}

/// They name files and devices, which are nothing to a kiosk's visitor.
QJsonArray noticesForOwner(Session& session) {
    QJsonArray notices;
    for (const Notices::Notice& notice : session.notices().all()) {
        if (!session.policy().isKiosk) {
            notices << QJsonObject{{"text", notice.text}, {"problem", notice.weight == Notices::Weight::problem}};
        }
    }
    return notices;
}

} // namespace

std::string jsonLine(std::string_view word, const QJsonObject& json) {
    return std::string(word) + " " + QJsonDocument(json).toJson(QJsonDocument::Compact).toStdString();
}

QJsonObject pageState(Session& session, const Catalogue& catalogue) {
    const auto console = session.instrument().console();
    const std::vector<float> values = console->state->controlValues();
    const Registrations& registrations = session.instrument().registrations();
    const auto& current = registrations.current();
    QJsonObject state{{"registration", current ? registrationEntry(*current, catalogue) : QJsonValue()},
                      {"modified", registrations.differsFromCurrent(values)},
                      {"piece", pieceState(session.player())},
                      {"playing", session.player().isPlaying()},
                      {"recording", session.recorder().isRecording()},
                      {"notices", noticesForOwner(session)}};
    addStopLamps(console->spec(), values, state);
    return state;
}

QJsonObject registrationList(const Registrations& registrations, const Catalogue& catalogue) {
    QJsonArray entries;
    for (const Registrations::Entry& entry : registrations.playable()) {
        entries << registrationEntry(entry.key, catalogue);
    }
    return {{"registrations", entries}};
}

} // namespace halfmoon
