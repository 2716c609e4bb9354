using System.Buffers.Text;
using static System.Buffers.OperationStatus;

namespace Base64Gen.Api.Tests.Migrating;

public class OperationStatusTests
{
    private readonly byte[] _room = new byte[16];

    [Theory]
    [InlineData("A")]
    [InlineData("ABC")]
    public void An_odd_last_hex_digit_is_invalid_unless_more_may_come(string text)
    {
        Assert.Equal(NeedMoreData, Convert.FromHexString(text, _room, out _, out _));
        Assert.Equal(InvalidData, Codecs.Base16.DecodeFromChars(text, _room, out _, out _));
        Assert.Equal(NeedMoreData, Codecs.Base16.DecodeFromChars(text, _room, out _, out _, isFinalBlock: false));
    }

    [Fact]
    public void A_bad_hex_digit_leaves_its_whole_pair_unconsumed()
    {
        Assert.Equal(InvalidData, Convert.FromHexString("ABC*", _room, out int theirs, out _));
        Assert.Equal(InvalidData, Codecs.Base16.DecodeFromChars("ABC*", _room, out int ours, out _));
        Assert.Equal((3, 2), (theirs, ours));
    }

    [Theory]
    [InlineData("Zg==", 0)]
    [InlineData("Zm9vZm8=", 4)]
    public void A_padded_group_that_is_not_final_is_held_back_where_Base64_refuses_it(string text, int groupStart)
    {
        byte[] utf8 = Encoding.ASCII.GetBytes(text);
        Assert.Equal(InvalidData, Base64.DecodeFromUtf8(utf8, _room, out _, out _, isFinalBlock: false));
        Assert.Equal(NeedMoreData, Codecs.Base64.DecodeFromUtf8(utf8, _room, out int consumed, out _, isFinalBlock: false));
        Assert.Equal(groupStart, consumed);
        Assert.Equal(Done, Codecs.Base64.DecodeFromUtf8(utf8.AsSpan(consumed), _room, out _, out _));
    }
}
