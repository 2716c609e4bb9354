namespace Base64Gen.DataUris;

/// <summary>The Infra standard's forgiving-base64 decode.</summary>
[Alphabet(Preset.Base64, Padding = PaddingRule.Optional, Ignore = " \t\r\n\f", AllowTrailingBits = true)]
internal static partial class ForgivingBase64;
