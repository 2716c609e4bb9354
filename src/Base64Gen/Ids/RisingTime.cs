namespace Base64Gen.Ids;

/// <summary>Turns the clock into numbers that rise strictly: milliseconds, then a fraction (RFC 9562, section 6.2, method 3).</summary>
internal static class RisingTime
{
    public const int FractionBits = 12;

    /// <summary>The number for the time, or one more than the last if the clock has stood still or stepped back.</summary>
    /// <param name="last">The last number given, which all threads share.</param>
    /// <param name="now">The clock's reading.</param>
    public static long Next(ref long last, DateTimeOffset now)
    {
        long fraction = ((now.UtcTicks % TimeSpan.TicksPerMillisecond) << FractionBits) / TimeSpan.TicksPerMillisecond;
        long time = (now.ToUnixTimeMilliseconds() << FractionBits) | fraction;
        while (true)
        {
            long seen = Volatile.Read(ref last);
            long next = Math.Max(time, seen + 1);
            if (Interlocked.CompareExchange(ref last, next, seen) == seen)
                return next;
        }
    }
}
