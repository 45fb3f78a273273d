#pragma once

#include <array>

// The numbers of the reverberator in room_network.h: how long its delays are, and what each pass loses.
namespace halfmoon {

inline constexpr int kRoomLines = 16;
inline constexpr double kRoomBassCornerHz = 250;

struct RoomShape {
    /// 0 is a parlour, 1 a cathedral.
    float size = 0;
    float preDelaySeconds = 0;

    bool operator==(const RoomShape&) const = default;
};

/// In frames, and none shorter than a tick. Each grows with the shape's two values.
struct RoomDelays {
    std::array<int, kRoomLines> entry{};
    std::array<int, kRoomLines> scatter{};
    std::array<int, kRoomLines> loop{};
};

RoomDelays roomDelays(const RoomShape& shape, double sampleRate);

/// Seconds to fall by 60 dB.
struct RoomDecay {
    double at125Hz = 1;
    double at1kHz = 1;
    double at8kHz = 1;
};

/// A one-pole low-pass, then `gain` times its output plus `bassGain` times what that holds under kRoomBassCornerHz.
struct PassLoss {
    float pole = 0;
    float gain = 0;
    float bassGain = 0;
};

/// The filter that makes a loop of `loopSeconds` decay as asked, or as nearly as it can. Its gain stays under 1.
PassLoss passLoss(double loopSeconds, const RoomDecay& decay, double sampleRate);

/// The pole of a one-pole low-pass that passes `powerShare` of the power at `hz`.
double poleForLoss(double hz, double powerShare, double sampleRate);

} // namespace halfmoon
