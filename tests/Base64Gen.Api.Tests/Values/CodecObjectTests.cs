using System.Reflection;

namespace Base64Gen.Api.Tests.Values;

/// <summary>A <see cref="Codec"/> does what its generated type does.</summary>
public class CodecObjectTests
{
    private static readonly Codec Url = Codecs.Base64Url.Instance;

    [Fact]
    public void It_has_each_generated_method_with_the_same_parameters()
    {
        static string Signature(MethodInfo method) =>
            method + string.Concat(method.GetParameters().Select(parameter => $" {parameter.Name}={parameter.DefaultValue}"));

        // Base58 lacks only GetEncodedLength, as Codec does.
        MethodInfo[] generated = typeof(Codecs.Base58).GetMethods(BindingFlags.Public | BindingFlags.Static);
        IEnumerable<string> wanted = generated.Where(method => !method.IsSpecialName).Select(Signature);
        Assert.Empty(wanted.Except(typeof(Codec).GetMethods().Select(Signature)));
    }

    [Fact]
    public void Null_is_never_taken_for_the_empty_text()
    {
        string missing = null;
        Assert.False(Url.IsValid(missing));
        Assert.False(Url.IsValid(missing, out _));
        Assert.False(Url.TryDecodeFromChars(missing, new byte[1], out _));
        Assert.False(Url.TryDecodeGuid(missing, out _));
        Assert.False(Url.TryDecodeUInt64(missing, out _));
        Func<object>[] calls =
        [
            () => Url.DecodeFromChars(missing),
            () => Url.DecodeFromChars(missing, new byte[1]),
            () => Url.DecodeFromChars(missing, new byte[1], out _, out _),
            () => Url.Validate(missing),
            () => Url.DecodeText(missing),
            () => Url.DecodeGuid(missing),
            () => Url.DecodeUInt64(missing),
        ];
        Assert.All(calls, call => Assert.Throws<ArgumentNullException>("source", call));
    }

    [Fact]
    public void A_string_is_read_as_its_span_is()
    {
        byte[] bytes = new byte[4];
        Assert.Equal((true, 4), (Url.IsValid("Zm9vYg", out int length), length));
        Assert.Equal((true, 4), (Url.TryDecodeFromChars("Zm9vYg", bytes, out length), length));
        Assert.Equal("foob"u8.ToArray(), bytes);
        Assert.Equal(3, Url.DecodeFromChars("Zm9v", bytes));
        Assert.Equal(OperationStatus.NeedMoreData, Url.DecodeFromChars("Zm9vYg", bytes, out int read, out length, false));
        Assert.Equal((4, 3), (read, length));
        Assert.Equal(2, Url.Validate("Zm*v").Position);
    }

    [Theory]
    [InlineData(true, "ABEiM0RVZneImaq7zN3u_w")]
    [InlineData(false, "MyIRAFVEd2aImaq7zN3u_w")]
    public void A_Guid_goes_both_ways_in_either_order(bool bigEndian, string text)
    {
        var id = new Guid("00112233-4455-6677-8899-aabbccddeeff");
        char[] room = new char[22];
        Assert.Equal(text, Url.EncodeGuid(id, bigEndian));
        Assert.Equal((true, text), (Url.TryEncodeGuid(id, room, out int length, bigEndian), new string(room, 0, length)));
        Assert.Equal((id, id), (Url.DecodeGuid(text, bigEndian), Url.DecodeGuid(room, bigEndian)));
        Assert.Equal((true, id), (Url.TryDecodeGuid(text, out Guid read, bigEndian), read));
        Assert.Equal((true, id), (Url.TryDecodeGuid(room, out read, bigEndian), read));
    }

    [Fact]
    public void Text_and_numbers_go_both_ways()
    {
        Assert.Equal(("w6k", "6Q"), (Url.EncodeText("é"), Url.EncodeText("é", Encoding.Latin1)));
        Assert.Equal(("é", "é"), (Url.DecodeText("6Q", Encoding.Latin1), Url.DecodeText("6Q".AsSpan(), Encoding.Latin1)));

        char[] room = new char[2];
        Assert.Equal("BC", Url.EncodeUInt64(66));
        Assert.Equal((true, "BC"), (Url.TryEncodeUInt64(66, room, out int length), new string(room, 0, length)));
        Assert.Equal((66UL, 66UL), (Url.DecodeUInt64("BC"), Url.DecodeUInt64(room)));
        Assert.Equal((true, 66UL), (Url.TryDecodeUInt64("BC", out ulong read), read));
        Assert.Equal((true, 66UL), (Url.TryDecodeUInt64(room, out read), read));
    }
}
