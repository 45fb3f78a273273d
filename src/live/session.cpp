#include "src/live/session.h"

namespace halfmoon {

Session::Session(SessionOptions options)
    : options_(std::move(options)),
      organ_(loadDescription(options_.console.empty() ? kDefaultConsole : options_.console), notices_),
      player_(organ_, notices_) {}

Session::~Session() = default;

void Session::start() {
    notices_.post("audio", tr("No audio device is open."));
}

void Session::loadConsole(const std::string& nameOrPath) {
    organ_.load(loadDescription(nameOrPath));
}

void Session::panic() {
    player_.stop();
    organ_.send({.type = EventType::releaseAll});
}

} // namespace halfmoon
