#pragma once

#include <memory>

namespace halfmoon {

class Session;

/// Runs the page's server and the OSC server whenever the session's RemoteAccess wants them, for as long as the result
/// lives. While both are off it has no socket, thread or timer. One that cannot listen becomes a notice.
std::shared_ptr<void> openRemote(Session& session);

} // namespace halfmoon
