using System;
using Base64Gen;

namespace Consumer
{
    /// <summary>Has the string overloads that the first release lacked. They trim, which tells them from generated ones.</summary>
    [Alphabet(Preset.Base64Url)]
    internal static partial class Trimming
    {
        public static bool TryDecodeFromChars(string text, Span<byte> bytes, out int written) =>
            TryDecodeFromChars(text.AsSpan().Trim(), bytes, out written);

        public static DecodeError Validate(string text) => Validate(text.AsSpan().Trim());

        public static bool IsValid(string text, out int length) => IsValid(text.AsSpan().Trim(), out length);

        /// <summary>Lacks the optional parameter of the generated form.</summary>
        public static bool TryDecodeGuid(string text, out Guid value) => TryDecodeGuid(text.AsSpan().Trim(), out value);
    }
}
