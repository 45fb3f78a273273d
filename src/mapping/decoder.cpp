#include "src/mapping/decoder.h"

namespace halfmoon {
namespace {

constexpr int kDataEntry = 6;
constexpr int kFineOffset = 32;
constexpr int kNrpnFine = 98;
constexpr int kNrpnCoarse = 99;
constexpr int kRpnFine = 100;
constexpr int kRpnCoarse = 101;

} // namespace

const std::vector<MidiReading>& MidiDecoder::decode(MidiBytes message) {
    readings_.clear();
    const int channel = channelOf(message);
    switch (const MidiKind kind = kindOf(message)) {
    case MidiKind::noteOn:
    case MidiKind::noteOff:
        readings_.push_back({SourceKind::note, channel, message[1], kind == MidiKind::noteOn ? 127 : 0});
        break;
    case MidiKind::controller:
        decodeController(channel, message[1] & 127, message[2] & 127);
        break;
    case MidiKind::program:
        readings_.push_back({SourceKind::program, channel, 0, message[1]});
        break;
    case MidiKind::channelPressure:
        readings_.push_back({SourceKind::pressure, channel, 0, message[1]});
        break;
    case MidiKind::pitchBend:
        readings_.push_back({SourceKind::bend, channel, 0, message[2] << 7 | message[1]});
        break;
    default:
        if (message[0] == kSystemReset) {
            channels_.fill({});
        }
        // An empty SysEx message names no knob.
        if (message[0] == 0xF0 && message.size() > 2) {
            readings_.push_back({SourceKind::sysex, 0, 0, 127, message});
            decodeRodgers(message);
        }
    }
    return readings_;
}

void MidiDecoder::decodeController(int channel, int number, int value) {
    Channel& state = channels_[channel - 1];
    readings_.push_back({SourceKind::cc, channel, number, value});
    if (number < 2 * kFineOffset) {
        const int pair = number % kFineOffset;
        if (number == pair) {
            state.coarse[pair] = static_cast<std::uint8_t>(value);
        }
        const int wide = state.coarse[pair] << 7 | (number == pair ? 0 : value);
        readings_.push_back({SourceKind::cc14, channel, pair, wide});
        if (pair == kDataEntry && state.nrpnChosen) {
            readings_.push_back({SourceKind::nrpn14, channel, state.nrpn, wide});
            if (number == kDataEntry) {
                readings_.push_back({SourceKind::nrpn, channel, state.nrpn, value});
            }
        }
    } else if (number == kNrpnCoarse) {
        state.nrpn = value << 7 | (state.nrpn & 127);
        state.nrpnChosen = true;
    } else if (number == kNrpnFine) {
        state.nrpn = (state.nrpn & ~127) | value;
        state.nrpnChosen = true;
        decodeAeolus(channel, value);
    } else if (number == kRpnFine || number == kRpnCoarse || number == kResetAllControllers) {
        state.nrpnChosen = false;
    }
}

void MidiDecoder::decodeAeolus(int channel, int value) {
    Channel& state = channels_[channel - 1];
    const auto stop = [&](int button) {
        readings_.push_back({.kind = SourceKind::aeolus,
                             .channel = channel,
                             .number = state.aeolusGroup * kAeolusGroupSize + button,
                             .value = state.aeolusMode == AeolusMode::on ? 127 : 0,
                             .toggles = state.aeolusMode == AeolusMode::toggle});
    };
    if (value >= 64) {
        state.aeolusMode = static_cast<AeolusMode>(value >> 4 & 3);
        state.aeolusGroup = value & 7;
        for (int button = 0; state.aeolusMode == AeolusMode::clear && button < kAeolusGroupSize; ++button) {
            stop(button);
        }
    } else if (value < kAeolusGroupSize && state.aeolusMode != AeolusMode::clear) {
        stop(value);
    }
}

void MidiDecoder::decodeRodgers(MidiBytes message) {
    // F0 41 device 30 12 01 offset data... sum F7
    if (message.size() < 10 || message[1] != 0x41 || message[3] != 0x30 || message[4] != 0x12 || message[5] != 0x01 ||
        rolandSum(message.subspan(5, message.size() - 6)) != 0) {
        return;
    }
    int stop = message[6] * kRodgersStopsPerByte;
    for (const int bits : message.subspan(7, message.size() - 9)) {
        for (int bit = 0; bit < kRodgersStopsPerByte && stop < kRodgersStopCount; ++bit) {
            readings_.push_back({SourceKind::rodgers, 0, stop++, (bits >> bit & 1) * 127});
        }
    }
}

} // namespace halfmoon
