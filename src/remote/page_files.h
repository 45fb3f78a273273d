#pragma once

#include "src/remote/web/web_server.h"

#include <map>

namespace halfmoon {

/// The page's scripts, styles, texts and artwork. All are built in, so no request ever reaches the disk.
class PageFiles {
public:
    /// On the main thread.
    PageFiles();

    /// For a request's path and query. From one thread.
    std::optional<WebServer::File> find(const std::string& target);

private:
    std::map<std::string, WebServer::File> files_;
};

} // namespace halfmoon
