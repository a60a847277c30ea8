#include "inspect/joints/grid_contacts.hpp"

#include <algorithm>
#include <bit>
#include <unordered_map>

// Space is cut into buckets, and a part is held only against those in its own. Two things keep a heap of parts from
// taking quadratic time. Copies of a part in one place are one stack, whose pairs are counted by multiplying: stacks of
// 3 and 2 that overlap make 3 + 1 + 3 x 2 pairs. And a bucket holds only so many stacks, far more than fit in it.
namespace llang::inspect {
namespace {

constexpr std::size_t most_in_a_bucket = 1000;

Bucket bucket_at(std::int64_t x, std::int64_t level, std::int64_t z) {
  return {x >> bucket_bits, level >> bucket_bits, z >> bucket_bits};
}

// A part in a bucket, with a bit for each of the bucket's slices that it reaches: four along each axis. Most parts of a
// bucket are told apart by that alone.
struct Occupant {
  std::uint32_t part = 0;
  unsigned slices = 0;

  [[nodiscard]] bool may_meet(const Occupant& other) const {
    const unsigned shared = slices & other.slices;
    return (shared & 0xFU) != 0 && (shared & 0xF0U) != 0 && (shared & 0xF00U) != 0;
  }
};

enum class Meeting : std::uint8_t { None, Joined, Overlapping };

// Where both only touch a plate's space, as two slopes may, they can pass each other.
bool collide(const parts::Column& lower, const parts::Column& upper, std::int64_t rise) {
  return (((lower.filled >> rise) & upper.touched) | ((lower.touched >> rise) & upper.filled) |
          ((lower.filled_in_the_middle >> rise) & upper.filled_in_the_middle)) != 0;
}

Meeting meeting_of(const GridPart& lower, const GridPart& upper) {
  if (lower.top() < upper.level) return Meeting::None;
  const std::int64_t end_x = std::min(lower.x + lower.along_x(), upper.x + upper.along_x());
  const std::int64_t end_z = std::min(lower.z + lower.along_z(), upper.z + upper.along_z());
  for (std::int64_t x = std::max(lower.x, upper.x); x < end_x; ++x) {
    for (std::int64_t z = std::max(lower.z, upper.z); z < end_z; ++z) {
      const parts::Column& below = lower.column(x, z);
      const parts::Column& above = upper.column(x, z);
      if (lower.top() == upper.level && below.has_stud && above.takes_stud) return Meeting::Joined;
      if (collide(below, above, upper.level - lower.level)) return Meeting::Overlapping;
      if (lower.shape->columns.size() == 1 && upper.shape->columns.size() == 1) return Meeting::None;
    }
  }
  return Meeting::None;
}

class ContactFinder {
 public:
  explicit ContactFinder(std::span<const std::optional<GridPart>> parts)
      : parts_(parts), contacts_(parts.size()), stack_of_(parts.size()), stack_sizes_(parts.size()) {}

  Contacts find() {
    stack_copies();
    for (std::uint32_t index = 0; index < parts_.size(); ++index) {
      if (stack_sizes_[index] > 0) meet_earlier_stacks(index);
    }
    for (std::uint32_t index = 0; index < parts_.size(); ++index) {
      if (parts_[index] && contacts_.overlaps_another[stack_of_[index]]) contacts_.overlaps_another[index] = true;
    }
    return std::move(contacts_);
  }

 private:
  // A stack goes by the index of its first part.
  void stack_copies() {
    // By open addressing, since a map would allocate for each of a million parts.
    constexpr std::uint32_t empty = UINT32_MAX;
    std::vector<std::uint32_t> stacks(std::bit_ceil(2 * parts_.size() + 1), empty);
    for (std::uint32_t index = 0; index < parts_.size(); ++index) {
      if (!parts_[index]) continue;
      const GridPart& part = *parts_[index];
      std::size_t slot = BucketHash()({part.x, part.level, part.z}) + std::hash<const void*>()(part.shape);
      while (stacks[slot &= stacks.size() - 1] != empty && parts_[stacks[slot]] != part) ++slot;
      if (stacks[slot] == empty) stacks[slot] = index;
      const std::uint32_t first = stack_of_[index] = stacks[slot];
      if (first != index) contacts_.add_overlap({first, index}, stack_sizes_[first]);
      ++stack_sizes_[first];
    }
  }

  void meet_earlier_stacks(std::uint32_t index) {
    const GridPart& part = *parts_[index];
    const std::int64_t last_x = part.x + part.along_x() - 1;
    const std::int64_t last_z = part.z + part.along_z() - 1;
    for_each_bucket(
        bucket_at(part.x, part.level, part.z), bucket_at(last_x, part.top(), last_z), [&](const Bucket& bucket) {
          const Occupant newcomer{index, slices_reached(bucket[0], part.x, last_x) |
                                             slices_reached(bucket[1], part.level, part.top()) << 4U |
                                             slices_reached(bucket[2], part.z, last_z) << 8U};
          std::vector<Occupant>& others = buckets_[bucket];
          if (others.size() == most_in_a_bucket) {
            contacts_.is_crowded = true;
            // One overlap is enough to mark it, and the rest would not be counted exactly anyway.
            if (contacts_.overlaps_another[index]) return;
          }
          for (const Occupant& earlier : others) {
            if (!earlier.may_meet(newcomer)) continue;
            const GridPart& other = *parts_[earlier.part];
            // Two parts may share many buckets. They meet in the one where the space that they share begins.
            if (bucket_at(std::max(part.x, other.x), std::max(part.level, other.level), std::max(part.z, other.z)) ==
                bucket)
              meet(earlier.part, index);
          }
          if (others.size() < most_in_a_bucket) others.push_back(newcomer);
        });
  }

  void meet(std::uint32_t earlier, std::uint32_t later) {
    const GridPart& one = *parts_[earlier];
    const GridPart& other = *parts_[later];
    switch (one.level < other.level ? meeting_of(one, other) : meeting_of(other, one)) {
      case Meeting::None: break;
      case Meeting::Joined: contacts_.pieces.unite(earlier, later); break;
      case Meeting::Overlapping:
        contacts_.add_overlap({earlier, later}, std::uint64_t{stack_sizes_[earlier]} * stack_sizes_[later]);
        break;
    }
  }

  std::span<const std::optional<GridPart>> parts_;
  Contacts contacts_;
  std::vector<std::uint32_t> stack_of_;
  std::vector<std::uint32_t> stack_sizes_;
  std::unordered_map<Bucket, std::vector<Occupant>, BucketHash> buckets_;
};

}  // namespace

Contacts find_grid_contacts(std::span<const std::optional<GridPart>> parts) { return ContactFinder(parts).find(); }

bool is_joined_on_grid(const GridPart& lower, const GridPart& upper) {
  return lower.top() == upper.level && meeting_of(lower, upper) == Meeting::Joined;
}

bool touch_on_grid(const GridPart& one, const GridPart& other) {
  if (one.level > other.level) return touch_on_grid(other, one);
  if (one.top() < other.level) return false;
  // The plates that a part touches at a stud, counted from the bottom of the lower part.
  const auto plates_at = [&](const GridPart& part, std::int64_t x, std::int64_t z) -> std::uint64_t {
    const bool is_within = x >= part.x && x < part.x + part.along_x() && z >= part.z && z < part.z + part.along_z();
    return is_within ? std::uint64_t{part.column(x, z).touched} << (part.level - one.level) : 0;
  };
  const std::int64_t end_x = std::min(one.x + one.along_x(), other.x + other.along_x() + 1);
  const std::int64_t end_z = std::min(one.z + one.along_z(), other.z + other.along_z() + 1);
  for (std::int64_t x = std::max(one.x, other.x - 1); x < end_x; ++x) {
    for (std::int64_t z = std::max(one.z, other.z - 1); z < end_z; ++z) {
      const std::uint64_t here = plates_at(other, x, z);
      const std::uint64_t around = here | here << 1U | here >> 1U | plates_at(other, x - 1, z) |
                                   plates_at(other, x + 1, z) | plates_at(other, x, z - 1) | plates_at(other, x, z + 1);
      if ((plates_at(one, x, z) & around) != 0) return true;
    }
  }
  return false;
}

}  // namespace llang::inspect
