#pragma once

#include "src/instrument/window_messages.h"
#include "src/plugin/lv2_instance.h"

#include <set>
#include <thread>

namespace halfmoon {

/// The plug-in's end of the socket to its window. A thread passes what is played both ways.
class WindowLink {
public:
    /// Takes over `socket`.
    WindowLink(Lv2Instance& instance, int socket);
    ~WindowLink();
    WindowLink(const WindowLink&) = delete;
    WindowLink& operator=(const WindowLink&) = delete;

    /// False once the other end has closed.
    bool isOpen() const { return isOpen_; }

private:
    void converse();
    void obey(const WindowMessage& message);
    void play(const WindowMessage& message);
    /// Returns the bytes to send.
    std::string news();
    std::string wholeState();
    void releaseHeld();

    Lv2Instance& instance_;
    Plugin& plugin_;
    int socket_;
    std::atomic<bool> isOpen_ = true;
    /// Of the plug-in, when the window last got its state.
    std::optional<int> revision_;
    /// Counts the states that the window got.
    int stateCount_ = 0;
    /// What the window holds down, for letting go if it dies.
    std::multiset<std::pair<int, int>> heldKeys_;
    std::set<int> heldControls_;
    std::string replies_;
    std::thread thread_;
};

} // namespace halfmoon
