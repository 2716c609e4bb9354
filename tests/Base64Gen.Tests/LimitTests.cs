using System.Buffers;
using System.Numerics;
using System.Runtime.InteropServices;

namespace Base64Gen.Tests;

public class LimitTests
{
    private const int Limit = 16_384;

    [Theory]
    [InlineData(0x00)]
    [InlineData(0xFF)]
    public void A_number_converts_up_to_its_limit_and_no_further(byte fill)
    {
        byte[] most = [.. Enumerable.Repeat(fill, Limit)], past = [.. most, fill];
        string text = Zoo.GroupedDecimal.EncodeToString(most);
        Assert.Equal(new BigInteger(most, isUnsigned: true), BigInteger.Parse(text, System.Globalization.CultureInfo.InvariantCulture));
        Assert.Equal(most, Zoo.GroupedDecimal.DecodeFromChars(text + ", "));

        foreach (string tooLong in new[] { "0" + text, text + "0", text + " 0" })
            Assert.Equal((DecodeErrorKind.TooLong, 0), (Zoo.GroupedDecimal.Validate(tooLong).Kind, Zoo.GroupedDecimal.Validate(tooLong).Position));
        Assert.False(Zoo.GroupedDecimal.TryEncodeToChars(past, new char[50_000], out _));
        Assert.Throws<ArgumentOutOfRangeException>(() => Zoo.GroupedDecimal.EncodeToUtf8(past));
        Assert.Throws<ArgumentOutOfRangeException>(() => Zoo.GroupedDecimal.EncodeToUtf8(past, new byte[50_000], out _, out _));
    }

    /// <summary>The buffer is claimed to be 2 GB, but an inaccessible page ends it after 30 KB: reading on would crash.</summary>
    [Fact]
    public void An_oversized_number_is_refused_without_being_read()
    {
        using var memory = new GuardedMemory();
        byte[] text = [.. Enumerable.Repeat((byte)'z', 30_000)], room = new byte[100];
        ReadOnlySpan<byte> huge = Claim(memory.Place<byte>(text, atStart: false), int.MaxValue);
        Assert.Equal(DecodeErrorKind.TooLong, Codecs.Base58.Validate(huge).Kind);
        Assert.False(Codecs.Base58.TryDecodeFromUtf8(huge, room, out _));
        Assert.Equal(OperationStatus.InvalidData, Codecs.Base58.DecodeFromUtf8(huge, room, out _, out _, isFinalBlock: false));
        Assert.False(Codecs.Base58.TryEncodeToUtf8(huge, room, out _));

        // CI runs this with a small heap as well, where a result made before the check would not fit.
        Assert.Throws<DecodeException>(() => Codecs.Base58.DecodeFromUtf8(Claim(memory.Place<byte>(text, atStart: false), int.MaxValue)));
        Assert.Throws<ArgumentOutOfRangeException>(() => Codecs.Base58.EncodeToString(Claim(memory.Place<byte>(text, atStart: false), 1 << 30)));
    }

    [Fact]
    public void The_limit_and_its_cure_are_named()
    {
        Assert.Matches("16,384.*Blocks", Assert.Throws<ArgumentOutOfRangeException>(() => Codecs.Base58.EncodeToString(new byte[Limit + 1])).Message);
        Assert.Matches("16,384.*Blocks", Assert.Throws<DecodeException>(() => Codecs.Base58.DecodeFromChars(new string('z', 30_000))).Message);
    }

    [Fact]
    public void A_call_that_is_not_final_consumes_nothing_of_a_number()
    {
        Assert.Equal((OperationStatus.NeedMoreData, 0, 0), (Codecs.Base58.EncodeToUtf8([1, 2], new byte[9], out int consumed, out int written, false), consumed, written));
        Assert.Equal((OperationStatus.NeedMoreData, 0, 0), (Codecs.Base58.DecodeFromChars("115Q", new byte[9], out consumed, out written, false), consumed, written));
    }

    [Theory]
    [InlineData("Base64", 1_610_612_733, 2_147_483_644)]
    [InlineData("Base64Url", 1_610_612_735, int.MaxValue)]
    [InlineData("UrlToken", 1_610_612_734, int.MaxValue)]
    [InlineData("Base64Mime", 1_569_314_973, 2_147_483_646)]
    [InlineData("Base16", 1_073_741_823, 2_147_483_646)]
    [InlineData("Base45", 1_431_655_764, 2_147_483_646)]
    public void Lengths_are_exact_up_to_the_last_that_fits(string name, int bytes, int characters)
    {
        Codec codec = Zoo.Get(name).Codec;
        Assert.Equal(characters, codec.GetMaxEncodedLength(bytes));
        Assert.Throws<ArgumentOutOfRangeException>(() => codec.GetMaxEncodedLength(bytes + 1));
        Assert.InRange(codec.GetMaxDecodedLength(int.MaxValue), bytes, int.MaxValue);
    }

    [Theory]
    [MemberData(nameof(Cases.Everything), MemberType = typeof(Cases))]
    public void Negative_and_overflowing_lengths_are_refused(string name)
    {
        Codec codec = Zoo.Get(name).Codec;
        Assert.Throws<ArgumentOutOfRangeException>(() => codec.GetMaxEncodedLength(-1));
        Assert.Throws<ArgumentOutOfRangeException>(() => codec.GetMaxDecodedLength(-1));
        Assert.Throws<ArgumentOutOfRangeException>(() => codec.GetMaxEncodedLength(int.MaxValue));
    }

    /// <summary>A length that wrapped round would pass for one that fits, and the kernel would run into the guard page.</summary>
    [Theory]
    [MemberData(nameof(Cases.Kernels), MemberType = typeof(Cases))]
    public void A_source_whose_text_would_overflow_does_not_fit(string name)
    {
        using var memory = new GuardedMemory();
        Span<byte> start = memory.Place<byte>(new byte[4096], atStart: false);
        foreach (int length in new[] { 1 << 29, 1 << 30, 1_610_612_736, int.MaxValue })
            Assert.False(Zoo.Get(name).Codec.TryEncodeToUtf8(Claim(start, length), new byte[64], out _));
    }

    private static ReadOnlySpan<byte> Claim(Span<byte> start, int length) => MemoryMarshal.CreateReadOnlySpan(ref start[0], length);
}
