namespace Base64Gen.Api.Tests.Values;

public class GuidTests
{
    private static readonly Guid Id = new("00112233-4455-6677-8899-aabbccddeeff");

    [Fact]
    public void The_default_order_is_that_of_the_usual_text() => Assert.Equal("00112233445566778899AABBCCDDEEFF", Codecs.Base16.EncodeGuid(Id));

    [Fact]
    public void The_other_order_is_that_of_ToByteArray() =>
        Assert.Equal(Convert.ToBase64String(Id.ToByteArray()), Codecs.Base64.EncodeGuid(Id, bigEndian: false));

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Every_form_round_trips_in_exactly_enough_room(bool bigEndian)
    {
        foreach (Guid id in new[] { Id, Guid.Empty, Guid.AllBitsSet, new("00000000-0000-0000-0000-000000000001") })
        {
            string text = Codecs.Base58.EncodeGuid(id, bigEndian);
            char[] room = new char[text.Length];
            Assert.False(Codecs.Base58.TryEncodeGuid(id, room.AsSpan(1), out int written, bigEndian));
            Assert.Equal(0, written);
            Assert.True(Codecs.Base58.TryEncodeGuid(id, room, out written, bigEndian));
            Assert.Equal(text, new string(room, 0, written));
            Assert.True(Codecs.Base58.TryDecodeGuid(text, out Guid read, bigEndian));
            Assert.Equal(id, read);
            Assert.Equal(id, Codecs.Base58.DecodeGuid(text, bigEndian));
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(15)]
    [InlineData(17)]
    [InlineData(300)]
    public void Valid_text_of_another_size_is_not_a_Guid(int length)
    {
        string text = Codecs.Base64Url.EncodeToString(Samples.Bytes(length));
        Assert.False(Codecs.Base64Url.TryDecodeGuid(text, out Guid value));
        Assert.Equal(Guid.Empty, value);
        var error = Assert.Throws<DecodeException>(() => Codecs.Base64Url.DecodeGuid(text));
        Assert.Equal((DecodeErrorKind.InvalidLength, text.Length), (error.Error.Kind, error.Error.Position));
        Assert.Contains("16 bytes", error.Message);
    }

    [Fact]
    public void One_Guid_has_one_text()
    {
        var error = Assert.Throws<DecodeException>(() => Codecs.Base64Url.DecodeGuid("ABEiM0RVZneImaq7zN3u_x"));
        Assert.Equal((DecodeErrorKind.TrailingBits, 21), (error.Error.Kind, error.Error.Position));
        Assert.Equal(Id, Codecs.Base64Url.DecodeGuid("ABEiM0RVZneImaq7zN3u_w"));
    }

    [Fact]
    public void The_Try_forms_allocate_nothing_whether_they_succeed_or_not() => Assert.Equal(0, Allocation.Of(() =>
    {
        Span<char> text = stackalloc char[32];
        Assert.True(Codecs.Base64Url.TryEncodeGuid(Id, text, out int length) && Codecs.Base64Url.TryDecodeGuid(text[..length], out _));
        Assert.True(Codecs.Base62.TryEncodeGuid(Id, text, out length) && Codecs.Base62.TryDecodeGuid(text[..length], out _));
        Assert.False(Codecs.Base64Url.TryEncodeGuid(Id, text[..3], out _) || Codecs.Base64Url.TryDecodeGuid("no guid", out _));
    }));
}
