using System.Buffers;
using System.Runtime.InteropServices;

namespace Base64Gen.Tests;

public class OverlapTests
{
    private const int Middle = 2000;

    [Theory]
    [MemberData(nameof(Cases.Kernels), MemberType = typeof(Cases))]
    public void Overlapping_spans_are_right_or_refused(string name)
    {
        Codec codec = Zoo.Get(name).Codec;
        byte[] data = Specimen.RandomBytes(100), utf8 = codec.EncodeToUtf8(data), utf16 = MemoryMarshal.AsBytes(codec.EncodeToChars(data)).ToArray();
        for (int shift = -utf16.Length - 2; shift <= utf16.Length + 2; shift += Math.Abs(shift) < 4 ? 1 : 3)
        {
            RightOrRefused(data, utf8, shift, (source, room) => codec.TryEncodeToUtf8(source, room, out _));
            RightOrRefused(data, utf16, shift, (source, room) => codec.TryEncodeToChars(source, MemoryMarshal.Cast<byte, char>(room), out _));
            bool decodes = RightOrRefused(utf8, data, shift, (source, room) => codec.TryDecodeFromUtf8(source, room, out _))
                & RightOrRefused(utf16, data, shift, (source, room) => codec.TryDecodeFromChars(MemoryMarshal.Cast<byte, char>(source), room, out _));
            Assert.True(decodes || shift > 0, "Decoding into a destination that starts no later than the text is refused.");
        }
    }

    [Fact]
    public void Throwing_methods_name_the_overlap()
    {
        byte[] buffer = "QUJDQUJDQUJD"u8.ToArray();
        Assert.Contains("overlap", Assert.Throws<ArgumentException>(() => Codecs.Base64.EncodeToUtf8(buffer.AsSpan(0, 3), buffer)).Message);
        Assert.Contains("overlap", Assert.Throws<ArgumentException>(() => Codecs.Base64.EncodeToUtf8(buffer.AsSpan(0, 3), buffer, out _, out _)).Message);
        Assert.Contains("overlap", Assert.Throws<ArgumentException>(() => Codecs.Base64.DecodeFromUtf8(buffer, buffer.AsSpan(1))).Message);
        Assert.Equal(OperationStatus.Done, Codecs.Base64.DecodeFromUtf8(buffer.AsSpan(4, 0), buffer, out _, out _));
    }

    [Theory]
    [InlineData("Base64")]
    [InlineData("Base64Mime")]
    [InlineData("WrappedToken")]
    [InlineData("Base45")]
    [InlineData("Monero")]
    public void In_place_forms_take_more_than_their_scratch_buffer(string name)
    {
        Specimen specimen = Zoo.Get(name);
        foreach (int length in new[] { 2046, 2047, 2048, 2049, 3072, 3073, 10_002 })
        {
            byte[] data = Specimen.RandomBytes(length), text = Specimen.Narrow(specimen.Reference.Encode(data)), buffer = [.. data, .. new byte[text.Length - length]];
            Assert.True(specimen.Codec.TryEncodeToUtf8InPlace(buffer, length, out _));
            Assert.Equal(text, buffer);
            Assert.Equal(data, buffer[..specimen.Codec.DecodeFromUtf8InPlace(buffer)]);
        }
    }

    [Fact]
    public void A_failure_in_place_leaves_the_buffer_unchanged()
    {
        byte[] text = [.. Codecs.Base64.EncodeToUtf8(Specimen.RandomBytes(9000)), (byte)'*'], buffer = [.. text];
        Assert.Equal(12_000, Assert.Throws<DecodeException>(() => Codecs.Base64.DecodeFromUtf8InPlace(buffer)).Error.Position);
        Assert.All([-1, 9001, int.MaxValue], length => Assert.False(Codecs.Base64.TryEncodeToUtf8InPlace(buffer, length, out _)));
        Assert.Equal(text, buffer);
    }

    private static bool RightOrRefused(byte[] source, byte[] expected, int shift, Func<ReadOnlySpan<byte>, Span<byte>, bool> convert)
    {
        byte[] buffer = new byte[2 * Middle];
        Span<byte> from = buffer.AsSpan(Middle, source.Length), to = buffer.AsSpan(Middle + shift, expected.Length);
        source.CopyTo(from);
        bool isDone = convert(from, to);
        Assert.True(isDone ? to.SequenceEqual(expected) : from.Overlaps(to) && from.SequenceEqual(source), $"Shift {shift}");
        return isDone;
    }
}
