fn main() {
    #[cfg(target_arch = "wasm32")]
    millwright::mount_page();
}
