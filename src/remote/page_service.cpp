#include "src/remote/page_service.h"

#include "src/formats/description/control_text.h"
#include "src/remote/page_panel.h"
#include "src/remote/page_state.h"
#include "src/remote/refusals.h"

#include <QRegularExpression>

#include <fmt/format.h>

namespace halfmoon {
namespace {

/// A page cannot see pings, so an empty message tells it that the link is alive.
constexpr auto kHeartbeatInterval = std::chrono::seconds(1);

int httpStatusOf(const InputError& error) {
    return dynamic_cast<const Forbidden*>(&error) != nullptr ? 403
           : dynamic_cast<const TooFast*>(&error) != nullptr ? 429
                                                             : 400;
}

/// On one line and in whole letters, since a browser hangs up on anything but UTF-8.
std::string errorLine(const InputError& error) {
    return "error " + QString::fromUtf8(error.what()).simplified().toStdString() + "\n";
}

std::string asLine(const std::string& reply) {
    return reply.empty() ? "" : QString::fromStdString(reply).toStdString() + "\n";
}

std::string lineOf(const Event& event, const ConsoleSpec& spec) {
    if (event.type == EventType::set) {
        const ControlSpec& control = spec.controls[event.control];
        return control.id + "=" + valueText(control, event.value) + "\n";
    }
    return fmt::format("{} {} {}\n", event.type == EventType::keyDown ? "press" : "release",
                       spec.keyboards[event.keyboard].id, event.note);
}

} // namespace

PageService::PageService(Session& session, const ListenAddress& address, const std::string& token)
    : session_(session), lines_(session), poster_(std::make_shared<RemoteClient>(session)),
      server_(address.address.toString().toStdString(), address.port, token, handlers()) {
    feeding_.setTimerType(Qt::PreciseTimer);
    feeding_.setInterval(kFeedInterval);
    feeding_.callOnTimeout([this] { feedAll(); });
    QObject::connect(&session, &Session::languageChanged, &feeding_, [this] {
        for (auto& [id, socket] : sockets_) {
            socket.feed.startAgain();
        }
    });
}

PageService::~PageService() {
    session_.remote().reportConnectedPages(0);
}

WebServer::Handlers PageService::handlers() {
    const auto onMainThread = [this](auto handler) {
        return [this, handler](auto... arguments) { mainThread_.post(std::bind_front(handler, this, arguments...)); };
    };
    const auto noteSent = [](PageService* service, Id id) {
        if (const auto found = service->sockets_.find(id); found != service->sockets_.end()) {
            found->second.isSending = false;
        }
    };
    return {.file = std::bind_front(&PageFiles::find, &files_),
            .posted = onMainThread(&PageService::runPost),
            .socketOpened = onMainThread(&PageService::open),
            .received = onMainThread(&PageService::runMessage),
            .sent = onMainThread(noteSent),
            .socketClosed = onMainThread(&PageService::forget)};
}

void PageService::runPost(Id id, const std::string& text) {
    struct Answer {
        int status = 200;
        std::string text;
    };
    const auto answer = std::make_shared<Answer>();
    const auto run = [answer](RemoteClient& client, const std::string& line) {
        try {
            answer->text += asLine(client.run(line));
        } catch (const InputError& error) {
            answer->status = httpStatusOf(error);
            answer->text += errorLine(error);
        }
        return answer->status == 200;
    };
    lines_.add(
        {poster_, linesOf(text), run, [this, id, answer] { server_.respond(id, answer->status, answer->text); }});
}

void PageService::open(Id id, const std::string& acceptedLanguages) {
    // Browsers list them in the order of their weights: "de-CH,de;q=0.9,en;q=0.8".
    const QStringList languages = QString::fromStdString(acceptedLanguages).split(QRegularExpression("[,;]"));
    sockets_.emplace(id,
                     Socket{std::make_shared<RemoteClient>(session_, languages), ChangeFeed(session_.instrument())});
    session_.remote().reportConnectedPages(static_cast<int>(sockets_.size()));
    feeding_.start();
}

void PageService::runMessage(Id id, const std::string& text) {
    if (!sockets_.contains(id)) {
        return;
    }
    // The lines after a bad one still run, since one of them may let go of a key.
    const auto run = [this, id](RemoteClient& client, const std::string& line) {
        std::string& replies = sockets_.at(id).replies;
        try {
            replies += asLine(client.run(line));
        } catch (const TooFast& error) {
            drop(id, error.what());
            return false;
        } catch (const InputError& error) {
            replies += errorLine(error);
        }
        if (replies.size() > kMostUnsentBytes) {
            drop(id, "the replies are not being read");
            return false;
        }
        return true;
    };
    lines_.add({sockets_.at(id).client, linesOf(text), run, [this, id] { server_.readNext(id); }});
}

void PageService::drop(Id id, const std::string& reason) {
    server_.close(id, reason);
    forget(id);
}

void PageService::forget(Id id) {
    sockets_.erase(id);
    session_.remote().reportConnectedPages(static_cast<int>(sockets_.size()));
    if (sockets_.empty()) {
        feeding_.stop();
    }
}

void PageService::feedAll() {
    const LiveClock::time_point now = LiveClock::now();
    std::map<const Catalogue*, std::string> stateLines;
    for (auto& [id, socket] : sockets_) {
        if (socket.isSending) {
            continue;
        }
        std::string text = changesFor(socket);
        const Catalogue& catalogue = *socket.catalogue;
        if (!stateLines.contains(&catalogue)) {
            stateLines[&catalogue] = jsonLine("state", pageState(session_, catalogue)) + "\n";
        }
        if (socket.stateLine != stateLines[&catalogue]) {
            socket.stateLine = stateLines[&catalogue];
            text += socket.stateLine;
        }
        text += std::exchange(socket.replies, {});
        if (!text.empty() || now - socket.sentAt >= kHeartbeatInterval) {
            socket.isSending = true;
            socket.sentAt = now;
            server_.send(id, std::move(text));
        }
    }
}

std::string PageService::changesFor(Socket& socket) {
    const ChangeFeed::Changes changes = socket.feed.take();
    std::string text;
    if (changes.isNewConsole) {
        socket.catalogue = &socket.client->catalogue();
        socket.stateLine.clear();
        text = jsonLine("panel", pagePanel(*changes.console->description, session_.policy(), *socket.catalogue)) + "\n";
    }
    for (const Event& event : changes.events) {
        text += lineOf(event, changes.console->spec());
    }
    return text;
}

} // namespace halfmoon
