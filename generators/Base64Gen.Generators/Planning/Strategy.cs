using Base64Gen.CompilerServices;
using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Planning;

/// <summary>A way to map a vector with byte shuffles: the trait that selects it, and its tables.</summary>
internal sealed record Strategy(AlphabetTraits Traits, PlanPart[] Parts);
