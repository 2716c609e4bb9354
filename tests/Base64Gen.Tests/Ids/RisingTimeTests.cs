using Base64Gen.Ids;

namespace Base64Gen.Tests.Ids;

public class RisingTimeTests
{
    private static readonly DateTimeOffset Start = DateTimeOffset.FromUnixTimeMilliseconds(1000);

    [Theory]
    [InlineData(0, 0)]
    [InlineData(5000, 2048)]
    [InlineData(9999, 4095)]
    public void The_low_bits_are_the_fraction_of_the_millisecond(int ticks, int fraction)
    {
        long last = 0;

        Assert.Equal((1000 << 12) + fraction, RisingTime.Next(ref last, Start.AddTicks(ticks)));
    }

    [Fact]
    public void It_counts_on_while_the_clock_stands_or_steps_back_and_then_follows_it_again()
    {
        long last = 0;
        DateTimeOffset end = Start.AddTicks(9999);
        long[] times = [.. new[] { end, end, Start.AddHours(-1), Start.AddSeconds(1) }.Select(now => RisingTime.Next(ref last, now))];

        Assert.Equal([(1001 << 12) - 1, 1001 << 12, (1001 << 12) + 1, 2000 << 12], times);
    }
}
