<?php
// Installs a site that holds what our empty one does, and prints the ways to sign in to it.
define('WP_INSTALLING', true);

function wp_install_defaults() {
    wp_insert_term('Uncategorized', 'category');
}
function wp_new_blog_notification() {}

require "$argv[1]/wp-load.php";
require ABSPATH . 'wp-admin/includes/upgrade.php';
add_filter('pre_http_request', fn () => new WP_Error('offline'));
$user = wp_install('My Site', 'admin', 'admin@example.com', true, '', wp_generate_password())['user_id'];
$wp_rewrite->set_permalink_structure($site->permalinks);
delete_option('rewrite_rules');

$expiry = time() + DAY_IN_SECONDS;
$_COOKIE[LOGGED_IN_COOKIE] = wp_generate_auth_cookie($user, $expiry, 'logged_in');
wp_set_current_user($user);
echo json_encode([
    'version' => $wp_version,
    'cookie' => LOGGED_IN_COOKIE . '=' . rawurlencode($_COOKIE[LOGGED_IN_COOKIE]),
    'nonce' => wp_create_nonce('wp_rest'),
    'applicationPassword' => WP_Application_Passwords::create_new_application_password($user, ['name' => 'Tests'])[0],
]);
