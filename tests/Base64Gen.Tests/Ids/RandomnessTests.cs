using Base64Gen.CompilerServices;
using Base64Gen.Ids;

namespace Base64Gen.Tests.Ids;

public class RandomnessTests
{
    /// <summary>Exact, where a count of draws could only be likely.</summary>
    [Theory]
    [InlineData(Preset.Base16)]
    [InlineData(Preset.Base36)]
    [InlineData(Preset.Base45)]
    [InlineData(Preset.Base58)]
    [InlineData(Preset.Base62)]
    [InlineData(Preset.Base64)]
    [InlineData(Preset.Z85)]
    public void The_256_bytes_give_each_symbol_equally_often(Preset preset)
    {
        IAlphabet alphabet = Codecs.Get(preset).Alphabet;
        Type drawer = typeof(RandomSymbols<,>).MakeGenericType(alphabet.GetType(), typeof(byte));
        Picker pick = drawer.GetMethod("Pick").CreateDelegate<Picker>();
        byte[] symbols = new byte[256];
        int count = pick([.. Enumerable.Range(0, 256).Select(value => (byte)value)], symbols);

        IEnumerable<int> counts = symbols[..count].CountBy(symbol => symbol).Select(each => each.Value);
        Assert.Equal(Enumerable.Repeat(256 / alphabet.Radix, alphabet.Radix), counts);
    }

    /// <summary>A fair generator passes the bound less than once in 10^12 runs; taking each byte modulo 95 gives thousands.</summary>
    [Fact]
    public void Symbols_are_uniform_over_the_longest_code()
    {
        const int Codes = 1000;
        const int Length = 256;
        const int Radix = 95;
        IEnumerable<char> symbols = Enumerable.Range(0, Codes).SelectMany(_ => IdZoo.LongestCode.New().Substring(64, Length));

        Assert.InRange(ChiSquared(symbols, Radix, Codes * Length), 0, 250);
    }

    [Fact]
    public void Each_place_of_a_code_is_uniform_and_independent_of_the_next()
    {
        const int Codes = 10_000;
        string[] codes = [.. Enumerable.Range(0, Codes).Select(_ => IdZoo.Pin.New())];

        for (int place = 0; place + 2 <= IdZoo.Pin.Length; place++)
            Assert.InRange(ChiSquared(codes.Select(code => code.Substring(place, 2)), 100, Codes), 0, 260);
    }

    [Fact]
    public void Codes_made_on_many_threads_differ() =>
        Assert.Equal(10_000, ParallelEnumerable.Range(0, 10_000).Select(_ => IdZoo.ApiKey.New()).Distinct().Count());

    [Fact]
    public void A_new_id_is_a_version_7_UUID_with_the_time_and_62_random_bits()
    {
        long before = DateTimeOffset.UtcNow.ToUnixTimeMilliseconds();
        UInt128[] ids = [.. Enumerable.Range(0, 200).Select(_ => ToNumber(IdZoo.UserId.New().Value))];
        long after = DateTimeOffset.UtcNow.ToUnixTimeMilliseconds();

        // A burst of ids on other threads may have counted a little past the clock.
        UInt128 notTime = ToNumber(new("00000000-0000-f000-ffff-ffffffffffff"));
        Assert.All(ids, id => Assert.InRange((long)(id >> 80), before, after + 100));
        Assert.Equal(ToNumber(new("00000000-0000-7000-8000-000000000000")), ids.Aggregate((all, id) => all & id) & notTime);
        Assert.Equal(ToNumber(new("00000000-0000-7000-bfff-ffffffffffff")), ids.Aggregate((any, id) => any | id) & notTime);
    }

    [Fact]
    public void New_ids_rise_on_each_thread_and_no_two_threads_get_the_same_time()
    {
        var batches = new IdZoo.UserId[4][];
        Parallel.For(0, batches.Length, index => batches[index] = [.. Enumerable.Range(0, 5000).Select(_ => IdZoo.UserId.New())]);

        Assert.All(batches, batch => Assert.True(batch.Zip(batch.Skip(1)).All(pair => pair.First < pair.Second)));
        Assert.Equal(20_000, batches.SelectMany(batch => batch).Select(id => ToNumber(id.Value) >> 64).Distinct().Count());
    }

    private static UInt128 ToNumber(Guid guid) => System.Buffers.Binary.BinaryPrimitives.ReadUInt128BigEndian(guid.ToByteArray(true));

    private static double ChiSquared<T>(IEnumerable<T> draws, int outcomes, int count)
    {
        int[] counts = [.. draws.CountBy(draw => draw).Select(each => each.Value)];
        double expected = (double)count / outcomes;
        Assert.Equal(outcomes, counts.Length);
        return counts.Sum(seen => (seen - expected) * (seen - expected) / expected);
    }

    private delegate int Picker(ReadOnlySpan<byte> random, Span<byte> symbols);
}
