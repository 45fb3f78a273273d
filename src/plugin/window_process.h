#pragma once

#include "src/plugin/window_link.h"

namespace halfmoon {

/// The real console for one plug-in, in a process of its own, so that Qt never enters the host. It ends when this does
/// or the host does, since its socket then closes.
class WindowProcess {
public:
    /// `bundle` is the plug-in's folder, near which the program is looked for. Throws std::system_error.
    WindowProcess(Lv2Instance& instance, const std::string& bundle);
    ~WindowProcess();
    WindowProcess(const WindowProcess&) = delete;
    WindowProcess& operator=(const WindowProcess&) = delete;

    /// False once it has been closed or killed.
    bool isOpen() const { return link_->isOpen(); }

private:
    pid_t process_ = 0;
    std::optional<WindowLink> link_;
};

} // namespace halfmoon
