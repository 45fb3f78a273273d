#include "src/devices/midi/sequencer.h"

#include "src/devices/audio/audio_system.h"
#include "src/formats/text/words.h"

#include <alsa/asoundlib.h>
#include <unistd.h>

#include <array>
#include <filesystem>

namespace halfmoon {
namespace {

/// The most that the kernel grants. PortMidi's is 200.
constexpr std::size_t kQueueEvents = 2000;

int idOf(const snd_seq_addr_t& address) {
    return address.client << 8 | address.port;
}

snd_seq_addr_t addressOf(int id) {
    return {static_cast<unsigned char>(id >> 8), static_cast<unsigned char>(id)};
}

std::string placeOfCard(int card) {
    std::error_code ignored;
    const auto device = std::filesystem::canonical("/sys/class/sound/card" + std::to_string(card) + "/device", ignored);
    const std::string socket = usbPlace(device);
    return socket.empty() ? device.filename().string() : socket;
}

class AlsaSequencer final : public Sequencer {
public:
    explicit AlsaSequencer(snd_seq_t* handle) : handle_(handle) {
        snd_seq_set_client_name(handle_, "Halfmoon");
        snd_seq_set_client_pool_input(handle_, kQueueEvents);
        constexpr unsigned kType = SND_SEQ_PORT_TYPE_MIDI_GENERIC | SND_SEQ_PORT_TYPE_APPLICATION;
        inputPort_ =
            snd_seq_create_simple_port(handle_, kVirtualInputName, SND_SEQ_PORT_CAP_WRITE | SND_SEQ_PORT_CAP_SUBS_WRITE,
                                       kType | SND_SEQ_PORT_TYPE_SYNTHESIZER);
        monitorPort_ =
            snd_seq_create_simple_port(handle_, "Watch", SND_SEQ_PORT_CAP_WRITE | SND_SEQ_PORT_CAP_NO_EXPORT, kType);
        snd_seq_connect_from(handle_, monitorPort_, SND_SEQ_CLIENT_SYSTEM, SND_SEQ_PORT_SYSTEM_ANNOUNCE);
        snd_midi_event_new(0, &coder_);
        snd_midi_event_no_status(coder_, 1);
    }
    AlsaSequencer(const AlsaSequencer&) = delete;
    AlsaSequencer& operator=(const AlsaSequencer&) = delete;
    ~AlsaSequencer() override {
        snd_midi_event_free(coder_);
        snd_seq_close(handle_);
    }

    std::vector<MidiPort> ports() override {
        snd_seq_client_info_t* client = nullptr;
        snd_seq_port_info_t* port = nullptr;
        snd_seq_client_info_alloca(&client);
        snd_seq_port_info_alloca(&port);
        std::vector<MidiPort> found;
        snd_seq_client_info_set_client(client, SND_SEQ_CLIENT_SYSTEM);
        while (snd_seq_query_next_client(handle_, client) == 0) {
            const int number = snd_seq_client_info_get_client(client);
            const int card = snd_seq_client_info_get_card(client);
            snd_seq_port_info_set_client(port, number);
            snd_seq_port_info_set_port(port, -1);
            while (snd_seq_query_next_port(handle_, port) == 0) {
                const unsigned allowed = snd_seq_port_info_get_capability(port);
                if (isPortToUse(allowed, snd_seq_client_info_get_pid(client))) {
                    found.push_back({idOf(*snd_seq_port_info_get_addr(port)), snd_seq_port_info_get_name(port),
                                     card >= 0 ? placeOfCard(card) : snd_seq_client_info_get_name(client),
                                     (allowed & SND_SEQ_PORT_CAP_SUBS_READ) != 0,
                                     (allowed & SND_SEQ_PORT_CAP_SUBS_WRITE) != 0, card >= 0});
                }
            }
        }
        return found;
    }

    std::string subscribe(int port) override {
        const snd_seq_addr_t sender = addressOf(port);
        const snd_seq_addr_t monitor = addressOf(snd_seq_client_id(handle_) << 8 | monitorPort_);
        snd_seq_port_subscribe_t* link = nullptr;
        snd_seq_port_subscribe_alloca(&link);
        snd_seq_port_subscribe_set_sender(link, &sender);
        snd_seq_port_subscribe_set_dest(link, &monitor);
        // Asking for a link that is there gives the same error as a device that another program holds.
        const int result =
            snd_seq_get_port_subscription(handle_, link) == 0 ? 0 : snd_seq_subscribe_port(handle_, link);
        return result < 0 ? snd_strerror(result) : "";
    }

    int descriptor() override {
        pollfd watched{-1, 0, 0};
        snd_seq_poll_descriptors(handle_, &watched, 1, POLLIN);
        return watched.fd;
    }

    std::vector<Notification> read() override {
        std::vector<Notification> notifications;
        // Bounded, so that a flood leaves time for the other inputs.
        for (std::size_t count = 0; count < 2 * kQueueEvents; ++count) {
            snd_seq_event_t* event = nullptr;
            const int result = snd_seq_event_input(handle_, &event);
            if (result == -ENOSPC) {
                notifications.push_back({Notification::Kind::overflowed});
            } else if (result < 0) {
                break;
            } else {
                translate(*event, notifications);
            }
        }
        return notifications;
    }

private:
    void translate(const snd_seq_event_t& event, std::vector<Notification>& notifications) {
        const bool toOwnInput = event.dest.port == inputPort_;
        if (event.type == SND_SEQ_EVENT_PORT_START || event.type == SND_SEQ_EVENT_PORT_CHANGE) {
            notifications.push_back({Notification::Kind::portsChanged});
        } else if (event.type == SND_SEQ_EVENT_PORT_EXIT) {
            notifications.push_back({Notification::Kind::portGone, idOf(event.data.addr)});
        } else if (event.type == SND_SEQ_EVENT_PORT_UNSUBSCRIBED) {
            if (toOwnInput) {
                notifications.push_back({Notification::Kind::programLeft, idOf(event.data.connect.sender)});
            }
        } else if (MidiMessage bytes = bytesOf(event); !bytes.empty()) {
            notifications.push_back({toOwnInput ? Notification::Kind::fromProgram : Notification::Kind::fromDevice,
                                     idOf(event.source), std::move(bytes)});
        }
    }

    MidiMessage bytesOf(const snd_seq_event_t& event) {
        if (event.type == SND_SEQ_EVENT_SYSEX) {
            const auto* bytes = static_cast<const std::uint8_t*>(event.data.ext.ptr);
            return {bytes, bytes + event.data.ext.len};
        }
        // An NRPN event comes to four controller messages.
        std::array<std::uint8_t, 12> bytes{};
        const long count = snd_midi_event_decode(coder_, bytes.data(), bytes.size(), &event);
        return {bytes.begin(), bytes.begin() + std::max(count, 0L)};
    }

    snd_seq_t* handle_;
    snd_midi_event_t* coder_ = nullptr;
    int inputPort_ = 0;
    int monitorPort_ = 0;
};

} // namespace

std::unique_ptr<Sequencer> Sequencer::open() {
    silenceDriverMessages();
    snd_seq_t* handle = nullptr;
    if (snd_seq_open(&handle, "default", SND_SEQ_OPEN_INPUT, SND_SEQ_NONBLOCK) < 0) {
        return nullptr;
    }
    return std::make_unique<AlsaSequencer>(handle);
}

bool isPortToUse(unsigned capabilities, int ownerProcessId) {
    // SND_SEQ_PORT_CAP_INACTIVE and SND_SEQ_PORT_CAP_UMP_ENDPOINT, which Debian 12's headers lack.
    constexpr unsigned kInactive = 1U << 8U;
    constexpr unsigned kWholeMidi2Device = 1U << 9U;
    return (capabilities & (SND_SEQ_PORT_CAP_SUBS_READ | SND_SEQ_PORT_CAP_SUBS_WRITE)) != 0 &&
           (capabilities & (kInactive | kWholeMidi2Device)) == 0 && ownerProcessId != getpid();
}

std::string usbPlace(const std::string& devicePath) {
    // As in /sys/devices/pci0000:00/0000:00:14.0/usb3/3-2/3-2.1/3-2.1:1.0.
    const Words parts = split(devicePath, '/');
    for (std::size_t at = 1; at + 1 < parts.size(); ++at) {
        const std::string& last = parts.back();
        if (parts[at].starts_with("usb") && last.starts_with(parts[at].substr(3) + "-")) {
            return "usb-" + parts[at - 1] + last.substr(last.find('-'), last.find(':') - last.find('-'));
        }
    }
    return {};
}

} // namespace halfmoon
