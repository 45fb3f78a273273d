#include "engine/tonewheel/generator_layout.h"

#include <algorithm>
#include <array>
#include <span>

namespace halfmoon {
namespace {

constexpr double kShaftHz = 20;
constexpr std::array<int, kGearCount> kDrivingTeeth{85, 71, 67, 105, 103, 84, 74, 98, 96, 88, 67, 108};
constexpr std::array<int, kGearCount> kDrivenTeeth{104, 82, 73, 108, 100, 77, 64, 80, 74, 64, 46, 70};

constexpr std::array kStrip{85, 42, 30, 78, 66, 18, 6,  54, 90, 35, 83, 71, 23, 11, 59, 47, 40, 28, 76, 64, 16, 4,  52,
                            88, 33, 81, 69, 21, 9,  57, 45, 38, 26, 74, 62, 14, 2,  50, 86, 43, 31, 79, 67, 19, 7,  55,
                            91, 36, 84, 72, 24, 12, 60, 48, 41, 29, 77, 65, 17, 5,  53, 89, 34, 82, 70, 22, 10, 58, 46,
                            39, 27, 75, 63, 15, 3,  51, 87, 32, 80, 68, 20, 8,  56, 44, 37, 25, 73, 61, 13, 1,  49};
constexpr std::array kFirstFilterRow{85, 66, 90, 71, 47, 64, 88, 69, 45, 62, 86, 67,
                                     91, 72, 48, 65, 89, 70, 46, 63, 87, 68, 44, 61};
constexpr std::array kSecondFilterRow{78, 54, 83, 59, 76, 52, 81, 57, 74, 50, 79, 55,
                                      84, 60, 77, 53, 82, 58, 75, 51, 80, 56, 73, 49};

/// Each gear drives four axles, 0 to 3. Even axles share one compartment, odd axles the other.
int axleOf(int wheel) {
    return wheel >= kFirstWheelOf192Teeth ? 3 : (wheel - 1) / kGearCount % 4;
}

void addAdjacent(std::span<const int> row, int wheel, std::vector<int>& neighbours) {
    for (std::size_t place = 0; place + 1 < row.size(); ++place) {
        if (row[place] == wheel || row[place + 1] == wheel) {
            neighbours.push_back(row[place] + row[place + 1] - wheel);
        }
    }
}

} // namespace

int gearOf(int wheel) {
    return wheel >= kFirstWheelOf192Teeth ? wheel - 80 : (wheel - 1) % kGearCount;
}

int teethOf(int wheel) {
    return wheel >= kFirstWheelOf192Teeth ? 192 : 2 << ((wheel - 1) / kGearCount);
}

double gearHz(int gear) {
    return kShaftHz * kDrivingTeeth[gear] / kDrivenTeeth[gear];
}

double wheelHz(int wheel) {
    return teethOf(wheel) * gearHz(gearOf(wheel));
}

std::vector<int> neighboursOf(int wheel, Neighbourhood neighbourhood) {
    std::vector<int> neighbours;
    if (neighbourhood == Neighbourhood::strip) {
        addAdjacent(kStrip, wheel, neighbours);
    } else if (neighbourhood == Neighbourhood::filterRow) {
        addAdjacent(kFirstFilterRow, wheel, neighbours);
        addAdjacent(kSecondFilterRow, wheel, neighbours);
    } else {
        const int axle = neighbourhood == Neighbourhood::axle ? axleOf(wheel) : (axleOf(wheel) + 2) % 4;
        for (int other = 1; other <= kWheelCount; ++other) {
            if (other != wheel && gearOf(other) == gearOf(wheel) && axleOf(other) == axle) {
                neighbours.push_back(other);
            }
        }
    }
    return neighbours;
}

} // namespace halfmoon
