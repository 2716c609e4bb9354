using Base64Gen.Testing;

namespace Base64Gen.Tests;

/// <summary>Nothing is timed: at this size, work that was quadratic would never finish.</summary>
public class LargeInputTests
{
    [Theory]
    [InlineData("Base64Mime", 1)]
    [InlineData("Base64Mime", 2)]
    [InlineData("Base64Mime", 100)]
    [InlineData("WrappedToken", 5000)]
    [InlineData("WrappedToken", 5_000_000)]
    [InlineData("HighFirstPairs", 1)]
    [InlineData("HighFirstPairs", 100)]
    public void Text_that_is_mostly_skipped_decodes_in_no_extra_memory(string name, int spacing)
    {
        Codec codec = Zoo.Get(name).Codec;
        byte[] text = new byte[Cases.IsSampled ? 200_000 : 100_000_000], data = Specimen.RandomBytes(1 + (text.Length / spacing / 2)), room = new byte[data.Length];
        byte[] symbols = codec.EncodeToUtf8(data);
        Array.Fill(text, (byte)'\n');
        for (int i = 0, step = Math.Min(spacing, text.Length / symbols.Length); i < symbols.Length; i++)
            text[i * step] = symbols[i];

        Assert.True(codec.IsValid(text, out int length) && length == data.Length);
        Assert.Equal(0, Allocation.Of(() => codec.DecodeFromUtf8(text, room)));
        Assert.True(room.AsSpan().SequenceEqual(data));
    }
}
