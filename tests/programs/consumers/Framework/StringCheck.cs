using System;
using System.ComponentModel;
using Base64Gen;

namespace Consumer
{
    [Alphabet(Preset.Base64Url)]
    static partial class Token { }

    [Alphabet("23456789ABCDEFGHJKLMNPQRSTUVWXYZ", IgnoreCase = true, Ignore = "- ")]
    static partial class Coupon { }

    internal static partial class Checks
    {
        /// <summary>A first program. On .NET Framework a string does not convert to a span.</summary>
        static partial void CheckThisConsumer()
        {
            string text = Token.EncodeToString(new byte[] { 0xFB, 0xFF, 0x01 });
            byte[] bytes = Token.DecodeFromChars(text);

            Span<byte> buffer = stackalloc byte[16];
            bool ok = Coupon.TryDecodeFromChars("abcd-efgh", buffer, out int written);

            Equal("-_8B", text, "the text");
            Equal("FBFF01", Expected.Hex(bytes), "the bytes");
            Equal(true, ok, "the coupon");
            Equal("ABCDEFGH", Coupon.EncodeToString(buffer.Slice(0, written)), "the coupon, written back");

            // The two ways in docs/guarantees.md to write a literal null, which is ambiguous here.
            Equal(true, Token.TryDecodeFromChars(ReadOnlySpan<char>.Empty, buffer, out written), "an empty span");
            Equal(false, Token.TryDecodeFromChars((string)null, buffer, out written), "a null string");

            // Here, since trimmed consumers cannot call it.
            Equal<object>(User, TypeDescriptor.GetConverter(typeof(UserId)).ConvertFromString(UserText), "finding an id's converter");
        }
    }
}
