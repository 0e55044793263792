//! Reads a document into the serde types of its schema. A number may be quoted, a list of one may lack its brackets,
//! and a member that says nothing is absent. A refusal names the member and its line.

use super::value::{Json, Object};
use crate::formats::error::{Fault, FileError, Parsed, excerpt};
use crate::formats::text::count;
use serde::de::value::{MapDeserializer, SeqDeserializer};
use serde::de::{self, DeserializeOwned, Deserializer, IntoDeserializer, Visitor};
use serde::forward_to_deserialize_any;

impl Object<'_> {
    /// Takes the members that `T` declares, and leaves the others.
    pub fn read<T: DeserializeOwned>(&mut self) -> Parsed<T> {
        T::deserialize(self)
    }
}

impl<'de> Deserializer<'de> for &mut Object<'_> {
    type Error = FileError;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Parsed<V::Value> {
        self.deserialize_struct("", &[], visitor)
    }

    fn deserialize_struct<V: Visitor<'de>>(self, _: &str, keys: &[&str], visitor: V) -> Parsed<V::Value> {
        let members = keys.iter().filter_map(|&key| Some((key, Member(key, self.take(key)?))));
        visitor.visit_map(MapDeserializer::new(members))
    }

    forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit unit_struct
        newtype_struct seq tuple tuple_struct map enum identifier ignored_any
    }
}

/// A value, and the key that a refusal calls it by.
struct Member<'a>(&'a str, Json<'a>);

impl<'de> Deserializer<'de> for Member<'_> {
    type Error = FileError;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Parsed<V::Value> {
        visitor.visit_string(self.1.text())
    }

    fn deserialize_f64<V: Visitor<'de>>(self, visitor: V) -> Parsed<V::Value> {
        visitor.visit_f64(self.1.stated(self.0)?.value)
    }

    fn deserialize_u64<V: Visitor<'de>>(self, visitor: V) -> Parsed<V::Value> {
        visitor.visit_u64(count(&self.1.text(), self.0, self.1.line)? as u64)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Parsed<V::Value> {
        if self.1.is_empty() { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Parsed<V::Value> {
        visitor.visit_seq(SeqDeserializer::new(self.1.as_list().into_iter().map(|item| Member(self.0, item))))
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &str,
        keys: &'static [&str],
        visitor: V,
    ) -> Parsed<V::Value> {
        self.1.object().deserialize_struct("", keys, visitor)
    }

    forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 f32 char str string bytes byte_buf unit unit_struct newtype_struct tuple
        tuple_struct map enum identifier ignored_any
    }
}

impl IntoDeserializer<'_, FileError> for Member<'_> {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

/// Every member of a schema has a default, so serde itself has little to refuse.
impl de::Error for FileError {
    fn custom<T: std::fmt::Display>(message: T) -> Self {
        Fault::UnexpectedText { text: excerpt(&message.to_string()) }.anywhere()
    }
}
