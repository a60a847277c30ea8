# The sieve of Eratosthenes up to 8,192, again and again.
def primes(limit) {
  is_prime = fill(limit + 1, true)
  count = 0
  for i in range(2, limit + 1) {
    if is_prime[i] {
      count = count + 1
      k = i + i
      while k <= limit {
        is_prime[k] = false
        k = k + i
      }
    }
  }
  return count
}
total = 0
for pass in args { total = total + primes(8192) }
print total
